using System.Numerics;

namespace MocapWeb.Domain.BodyShape.Metaballs;

/// <summary>
/// The field whose level <see cref="Threshold"/> is the skin. Each metaball gives exp(−2d), where d = (x/lx)² + (y/ly)² + (z/lz)²
/// (D'Apuzzo, Plänkers, Fua, Grün and Thalmann 1999, equations 7 and 8). A group's field is their sum, and the body's is the
/// 3-norm of its groups': near enough to the greatest that nothing melts together, and smooth enough to round the seams.
/// </summary>
internal sealed class MetaballField
{
    public const float Threshold = 0.5f;

    /// <summary>The d beyond which a metaball's field, under 0.001, is left out.</summary>
    private const float Reach = 3.5f;

    private const int GroupCount = (int)BlendGroup.RightLeg + 1;

    /// <summary>A lone metaball's visible radius over its l.</summary>
    private static readonly float VisibleShare = MathF.Sqrt(-MathF.Log(Threshold) / 2);

    private readonly (Vector3 Centre, Vector3 InverseL, BlendGroup Group)[] sources;
    private readonly int[] halfIndices;

    public MetaballField(double[] sizes)
    {
        var both = MetaballParameters.Apply(sizes).Index()
            .SelectMany(ball => ball.Item.Centre.X == 0 ? [ball] : new[] { ball, (ball.Index, ball.Item.Opposite()) }).ToArray();
        (halfIndices, Balls) = ([.. both.Select(ball => ball.Item1)], [.. both.Select(ball => ball.Item2)]);
        sources = [.. Balls.Select(ball => (ball.Centre, new Vector3(VisibleShare) / ball.Radii, ball.Group))];
    }

    public Metaball[] Balls { get; }

    public float At(Vector3 point) => Share(point, stackalloc float[Balls.Length]);

    /// <summary>Fills in how much of the field at a point is owed to each metaball, and returns their sum, which is the field.</summary>
    public float Share(Vector3 point, Span<float> shares)
    {
        Span<float> groups = stackalloc float[GroupCount];
        for (var index = 0; index < sources.Length; index++)
        {
            var (centre, inverseL, group) = sources[index];
            var d = ((point - centre) * inverseL).LengthSquared();
            groups[(int)group] += shares[index] = d < Reach ? MathF.Exp(-2 * d) * Gate(group, point.X, point.Y) : 0;
        }

        var cubes = 0f;
        foreach (var group in groups)
        {
            cubes += group * group * group;
        }

        var field = MathF.Max(1e-6f, MathF.Cbrt(cubes));
        for (var index = 0; index < sources.Length; index++)
        {
            var group = groups[(int)sources[index].Group] / field;
            shares[index] *= group * group;
        }

        return field;
    }

    public Vector3 GradientAt(Vector3 point, float field)
    {
        const float Step = 0.0005f;
        var beside = new Vector3(At(point + Step * Vector3.UnitX), At(point + Step * Vector3.UnitY), At(point + Step * Vector3.UnitZ));
        return (beside - new Vector3(field)) / Step;
    }

    /// <summary>How far the skin at a point moves outward, in metres, for a unit of each of the <see cref="MetaballParameters"/>.</summary>
    public float[] GrowthAt(Vector3 point)
    {
        Span<float> shares = stackalloc float[Balls.Length];
        var steepness = MathF.Max(1, GradientAt(point, Share(point, shares)).Length());
        Span<Vector4> byBall = stackalloc Vector4[TypicalBody.Half.Length];
        for (var index = 0; index < sources.Length; index++)
        {
            // With u = (x − centre) / l: ∂f/∂(log l) = 4 u² f, and ∂f/∂centre = 4 u f / l.
            var u = (point - sources[index].Centre) * sources[index].InverseL;
            byBall[halfIndices[index]] += new Vector4(u * u, u.Z * sources[index].InverseL.Z) * (4 * shares[index] / steepness);
        }

        var growth = new float[MetaballParameters.Unknowns.Length];
        for (var unknown = 0; unknown < growth.Length; unknown++)
        {
            growth[unknown] = byBall[MetaballParameters.Unknowns[unknown].Ball][MetaballParameters.Unknowns[unknown].Axis];
        }

        return growth;
    }

    /// <summary>The field at every node of a lattice that holds the body, with a plane of nodes between the legs.</summary>
    public VoxelGrid Sample(float cellMetres)
    {
        var grid = new VoxelGrid(
            Balls.Select(ball => ball.Centre - 1.8f * ball.Radii).Aggregate(Vector3.Min),
            Balls.Select(ball => ball.Centre + 1.8f * ball.Radii).Aggregate(Vector3.Max),
            cellMetres);
        var (cubes, sum) = (grid.Values, new float[grid.Values.Length]);
        foreach (var group in sources.GroupBy(source => source.Group))
        {
            var rows = group
                .SelectMany(source => grid.Rows(source.Centre, new Vector3(MathF.Sqrt(Reach)) / source.InverseL).Select(row => (source, row)))
                .ToList();
            foreach (var (source, (first, count)) in rows)
            {
                var point = grid.PlaceOf(first);
                for (var node = first; node < first + count; node++, point.X += cellMetres)
                {
                    var d = ((point - source.Centre) * source.InverseL).LengthSquared();
                    sum[node] += d < Reach ? MathF.Exp(-2 * d) * Gate(group.Key, point.X, point.Y) : 0;
                }
            }

            foreach (var (_, (first, count)) in rows)
            {
                for (var node = first; node < first + count; node++)
                {
                    (cubes[node], sum[node]) = (cubes[node] + sum[node] * sum[node] * sum[node], 0);
                }
            }
        }

        for (var node = 0; node < cubes.Length; node++)
        {
            cubes[node] = cubes[node] > 0 ? MathF.Cbrt(cubes[node]) : 0;
        }

        return grid;
    }

    /// <summary>A leg's field fades out at the midline and at the floor, so stout thighs press flat and stay two, and soles are flat.</summary>
    private static float Gate(BlendGroup group, float x, float y) =>
        group < BlendGroup.LeftLeg ? 1 : Ease((group == BlendGroup.LeftLeg ? x : -x) / 0.016f) * Ease((y + 0.01f) / 0.02f);

    private static float Ease(float share) => share >= 1 ? 1 : share <= 0 ? 0 : share * share * (3 - 2 * share);
}
