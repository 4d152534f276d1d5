using System.Numerics;
using MocapWeb.Domain.BodyShape.Fitting;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Shapes;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;
using MocapWeb.Scenes.Bodies;

namespace MocapWeb.Domain.Tests.BodyShape;

public sealed class ShapeFitTests
{
    private static readonly FilmedBody Heavy = Film(Stoutness.Heavy, 30);
    private static readonly Exposure[] HeavyExposures = Heavy.Exposures([0, 4, 8, 12]);
    private static readonly Lazy<Figure> HeavyFigure = new(() => ShapeFit.Fit(Heavy.Truth, HeavyExposures));

    [Theory]
    [InlineData(false, 30, new[] { 40.0 })]
    [InlineData(true, 30, new[] { 40.0 })]
    [InlineData(false, 15, new[] { 0.0, 120, 240 })]
    [InlineData(true, 15, new[] { 0.0, 120, 240 })]
    public void A_lofted_body_in_slightly_wrong_poses_is_found_at_half_the_default_builds_error(bool isHeavy, int mostMillimetres, double[] azimuths)
    {
        var filmed = Film(isHeavy ? Stoutness.Heavy : Stoutness.Slim, azimuths);
        var solved = Disturbed(filmed.Truth);

        var figure = ShapeFit.Fit(solved, filmed.Exposures(FrameChoice.Of(solved).Take(6)));

        var error = filmed.ErrorMetres(figure, solved);
        Assert.InRange(1000 * error, 0, mostMillimetres);
        Assert.InRange(error, 0, filmed.ErrorMetres(Figure.Default, solved) / 2);
        Assert.Equal(filmed.WaistMetres, figure.Measure(solved).Girths.Waist, 0.08);
        Assert.Equal(azimuths.Length > 1, figure.Warnings.Any(warning => warning.Contains("plain clothes", StringComparison.Ordinal)));
    }

    [Fact]
    public void Surface_points_show_the_depth_that_a_view_from_the_front_cannot()
    {
        var filmed = Film(Stoutness.Heavy, 0);
        var outlines = filmed.Exposures([0]);
        Vec3[] cloud = [.. filmed.Body.In(filmed.Truth.Poses[0]).Samples(1500)];

        var (without, with) = (ShapeFit.Fit(filmed.Truth, outlines), ShapeFit.Fit(filmed.Truth, [outlines[0] with { Cloud = cloud }]));

        Assert.InRange(filmed.ErrorMetres(with, filmed.Truth), 0, 0.85 * filmed.ErrorMetres(without, filmed.Truth));
        var (placed, truth) = (filmed.Truth.Skeleton.Place(filmed.Truth.Poses[0]), filmed.Body.In(filmed.Truth.Poses[0]));
        var shown = with.CloudOn(filmed.Truth).SelectMany(points => points.Select(point => placed[(int)points.Key] * point)).ToList();
        Assert.InRange(shown.Count, 1400, 1500);
        Assert.InRange(shown.Average(truth.DistanceTo), 0, 0.01);
    }

    [Fact]
    public void A_refinement_brings_a_wrong_pose_nearer_and_never_lowers_the_overlap()
    {
        var (resting, wrong) = (HeavyFigure.Value.Resting(Heavy.Truth), Disturbed(Heavy.Truth));
        var refinement = new PoseRefinement(wrong, HeavyExposures[1], new());

        PosedSkin[] steps = [refinement.Pose(resting), .. Enumerable.Range(0, 6).Select(_ => refinement.Refine(resting, toleranceMetres: 0.03))];

        Assert.Equal(steps.Select(step => step.Overlap).Order(), steps.Select(step => step.Overlap));
        Assert.InRange(Pixels(steps[^1]), 0, 0.6 * Pixels(steps[0]));

        double Pixels(PosedSkin posed) => posed.WorldFromJoint.Zip(Heavy.Truth.Skeleton.Place(Heavy.Truth.Poses[4]), (a, b) => Vector2.Distance(
            posed.DepthBuffers[0].InPicture(a.Translation.ToSingle()), posed.DepthBuffers[0].InPicture(b.Translation.ToSingle()))).Average();
    }

    [Fact]
    public void The_glb_has_the_red_sweater_and_the_blue_trousers_on_the_unseen_back_too()
    {
        using var file = new MemoryStream();
        Domain.Formats.GlbWriter.WriteResting(HeavyFigure.Value, Heavy.Truth, file);

        var mesh = SharpGLTF.Schema2.ModelRoot.ParseGLB(file.ToArray()).LogicalMeshes[0].Primitives[0];

        var vertices = mesh.GetVertexAccessor("POSITION").AsVector3Array().Zip(mesh.GetVertexAccessor("COLOR_0").AsVector3Array()).ToList();
        Assert.All(vertices.Where(vertex => vertex.First.Y is > 1.07f and < 1.28f), vertex => Assert.True(vertex.Second.X > vertex.Second.Z));
        Assert.All(vertices.Where(vertex => vertex.First.Y is > 0.2f and < 0.7f), vertex => Assert.True(vertex.Second.Z > vertex.Second.X));
    }

    [Theory]
    [InlineData("behind a wall")]
    [InlineData("of the background's colour")]
    [InlineData("lost in noise")]
    public void A_performer_who_is_half_hidden_or_lost_gets_the_default_build_and_a_warning(string fault)
    {
        var random = new Random(1);
        byte Spoilt(byte value, int row) => fault switch
        {
            "behind a wall" => row < 200 ? value : default,
            "lost in noise" => (byte)random.Next(256),
            _ => 0,
        };

        Still Spoil(Still still) =>
            still with { Mask = still.Mask with { Values = [.. still.Mask.Values.Select((value, pixel) => Spoilt(value, pixel / 400))] } };

        var figure = ShapeFit.Fit(Heavy.Truth, [.. HeavyExposures.Take(2).Select(each => each with { Stills = [Spoil(each.Stills[0])] })]);

        Assert.False(figure.IsFitted);
        Assert.Contains("default build", Assert.Single(figure.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Frames_are_chosen_from_those_that_show_the_feet()
    {
        var walk = Scene.Film(Performance.Walk(2)).Truth;
        foreach (var frame in Enumerable.Range(0, 35))
        {
            walk.Views[0].Track[frame, Keypoint.LeftFoot] = walk.Views[0].Track[frame, Keypoint.RightFoot] = default;
        }

        var chosen = FrameChoice.Of(walk);

        Assert.Equal(10, chosen.Distinct().Count());
        Assert.InRange(chosen[0], 35, 39);
        Assert.InRange(chosen[^1], 55, 59);
    }

    [Fact]
    public void A_stored_figure_reads_back_the_same_and_a_damaged_one_is_refused()
    {
        var bytes = BytesOf(HeavyFigure.Value);

        Assert.Equal(bytes, BytesOf(FigureBytes.Read(new(new MemoryStream(bytes)))));
        foreach (var at in new[] { 0, 8, 8 + 12 * HeavyFigure.Value.Skin.Positions.Length })
        {
            var damaged = bytes.ToArray();
            damaged.AsSpan(at, 4).Fill(0xFF);
            Assert.Throws<InvalidDataException>(() => FigureBytes.Read(new(new MemoryStream(damaged))));
        }

        static byte[] BytesOf(Figure figure)
        {
            using var stream = new MemoryStream();
            FigureBytes.Write(new(stream), figure);
            return stream.ToArray();
        }
    }

    private static FilmedBody Film(Stoutness stoutness, params double[] azimuths) => new(
        stoutness, Performance.Walk(1), [.. azimuths.Select(azimuth =>
            new Filming { Width = 400, Height = 400, FramesPerSecond = 15, AzimuthDegrees = azimuth })]);

    /// <summary>Each pose is some 2 cm and 2° a joint off, as a solved one is.</summary>
    private static Motion Disturbed(Motion truth)
    {
        var random = new Random(1);
        Vec3 Any(double size) => new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5) * (2 * size);
        return truth with
        {
            Poses = [.. truth.Poses.Select(pose => new Domain.Skeletons.Pose(
                pose.HipsPosition + Any(0.02), [.. pose.Rotations.Select(turn => turn * Quat.FromRotationVector(Any(0.035)))]))],
        };
    }
}
