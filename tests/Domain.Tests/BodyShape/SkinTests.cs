using System.Numerics;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.BodyShape.Metaballs;
using MocapWeb.Domain.Shapes;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.BodyShape;

public sealed class SkinTests
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(9, 0)]
    [InlineData(-9, 0)]
    [InlineData(0, 0.3)]
    public void The_thinnest_the_stoutest_and_an_odd_body_are_each_one_closed_surface_without_webbing(double size, double scatter)
    {
        var random = new Random(1);

        var skin = Skinning.Of(
            new(MetaballParameters.WithinReason(MetaballParameters.Typical().Select(_ => size + scatter * (random.NextDouble() - 0.5)))),
                Skinning.FineCellMetres);

        var edges = Enumerable.Range(0, skin.Corners.Length).Select(skin.EdgeAt).ToHashSet();
        Assert.Equal(skin.Corners.Length, edges.Count);
        Assert.True(edges.All(edge => edges.Contains((edge.To, edge.From))));

        // Euler's characteristic of a sphere: legs or an arm grown together would add a handle.
        Assert.Equal(2, skin.Positions.Length - edges.Count / 2 + skin.Corners.Length / 3);
        Assert.InRange(skin.Corners.Length / 3, 10_000, 40_000);
        Assert.True(Volume(skin) > 0);
        Assert.All(skin.Bindings, binding => Assert.Equal(1, Vector4.Sum(binding.Weights), 1e-5));
        Assert.DoesNotContain(edges, edge => skin.Positions[edge.From].Y < 0.76 && skin.Positions[edge.From].X * skin.Positions[edge.To].X < 0);
        Assert.DoesNotContain(skin.Positions.Zip(skin.Bindings), vertex => vertex.First.Y < 1.2 && ShareOf(vertex.Second, Joint.LeftArm) > 0.02);
    }

    [Fact]
    public void A_deep_squat_keeps_nine_tenths_of_the_volume()
    {
        var squat = Scene.Film(Performance.Squat(1.1)).Truth;

        Assert.InRange(Volume(Figure.Default.In(squat, squat.Poses[30])) / Volume(Figure.Default.Resting(squat)), 0.9, 1.02);
    }

    [Theory]
    [InlineData(true, 1.2)]
    [InlineData(false, 1.95)]
    public void The_default_build_takes_on_any_bones_and_height(bool isChild, double heightMetres)
    {
        var motion = Scene.Film(Performance.Walk(0.1, physique: isChild ? Physique.Child : Physique.LongLimbed)).Truth;
        var scale = heightMetres / motion.HeightMetres;
        motion = motion with
        {
            HeightMetres = heightMetres,
            Skeleton = new(
                [.. motion.Skeleton.Offsets.Select(offset => offset * scale)],
                motion.Skeleton.Tips.ToDictionary(tip => tip.Key, tip => tip.Value * scale)),
        };

        var ((height, girths), skin) = (Figure.Default.Measure(motion), Figure.Default.Resting(motion));

        Assert.Equal(heightMetres, height, 0.01 * heightMetres);
        Assert.Equal(0.47, girths.Waist / heightMetres, 0.03);
        var fingertip = new MeshRetargeting(motion.Skeleton, heightMetres).Rest[(int)Joint.LeftHand] + motion.Skeleton.Tips[Joint.LeftHand];
        Assert.Equal(fingertip.X, skin.Positions.Max(point => point.X), 0.01);
    }

    [Fact]
    public void The_skin_moves_with_each_size_as_its_derivative_says()
    {
        const float Step = 0.002f;
        var field = new MetaballField(MetaballParameters.Typical());
        var points = Figure.Default.Skin.Positions.Where((_, vertex) => vertex % 97 == 0)
            .Select(point => (point, growth: field.GrowthAt(point))).ToArray();
        foreach (var (unknown, (_, axis)) in MetaballParameters.Unknowns.Index())
        {
            var step = axis == MetaballParameters.Slide ? Step / 10 : Step;
            var grown = new MetaballField([.. MetaballParameters.Typical().Select((_, index) => index == unknown ? step : 0)]);

            Assert.All(points, each => Assert.Equal(
                (grown.At(each.point) - field.At(each.point)) / field.GradientAt(each.point, field.At(each.point)).Length() / step,
                each.growth[unknown],
                0.002 + 0.02 * Math.Abs(each.growth[unknown]) + (axis == MetaballParameters.Slide ? 0.02 : 0)));
        }
    }

    private static float ShareOf(SkinWeights binding, Joint joint) =>
        Enumerable.Range(0, 4).Sum(slot => binding.JointAt(slot) == joint ? binding.Weights[slot] : 0);

    private static double Volume(Skin skin) =>
        skin.Corners.Chunk(3).Sum(corners =>
            Vector3.Dot(skin.Positions[corners[0]], Vector3.Cross(skin.Positions[corners[1]], skin.Positions[corners[2]])) / 6.0);
}
