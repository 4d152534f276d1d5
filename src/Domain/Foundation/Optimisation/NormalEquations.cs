using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MocapWeb.Domain.Optimisation;

/// <summary>
/// JᵀJ and Jᵀr for unknowns that come in a block a frame, where a row of J touches at most three blocks in a run and any
/// shared unknowns. Only the upper triangle is kept, a block row at a time:
/// <code>
///   D U U . . | B r        A panel holds one block row as [D U U | B r].
///     D U U . | B r        The corner holds [C r].
///       D U U | B r
///         D U | B r        A general sparse matrix would hide this shape, which makes time and memory
///           D | B r        linear in the blocks and lets dense vector kernels do the work.
///             | C r
/// </code>
/// </summary>
internal sealed class NormalEquations
{
    public const int Reach = 3;

    /// <summary>Columns are added to in groups of so many, which fill a 256-bit vector.</summary>
    public const int Lanes = 4;

    public NormalEquations(ParameterLayout layout)
    {
        (Block, Border) = (layout.FrameSize, BorderFor(layout));
        (Panels, Corner) = ([.. Enumerable.Range(0, layout.FrameCount).Select(_ => new double[Block * Width])], new double[Border * Border]);
    }

    private NormalEquations(NormalEquations whole) =>
        (Block, Border, Panels, Corner) = (whole.Block, whole.Border, whole.Panels, new double[whole.Corner.Length]);

    /// <summary>The unknowns of one frame.</summary>
    public int Block { get; }

    /// <summary>The shared unknowns and the residual, padded to whole tiles.</summary>
    public int Border { get; }

    public int Shared => Border - 1;

    public int BorderStart => Reach * Block;

    public int Width => BorderStart + Border;

    /// <summary>The residual rides in the border's last column, so that JᵀJ's last column is Jᵀr.</summary>
    public int ResidualColumn => Width - 1;

    public double[][] Panels { get; }

    public double[] Corner { get; }

    /// <summary>The length of a step: every block, then the shared unknowns.</summary>
    public int Unknowns => Panels.Length * Block + Shared;

    public ref double Diagonal(int unknown) => ref Entry(unknown, gradient: false);

    public ref double Gradient(int unknown) => ref Entry(unknown, gradient: true);

    public bool Fits(ParameterLayout layout) => (Panels.Length, Block, Border) == (layout.FrameCount, layout.FrameSize, BorderFor(layout));

    public void Clear()
    {
        Array.Clear(Corner);
        Parallel.ForEach(Panels, panel => Array.Clear(panel));
    }

    /// <summary>The same panels with a corner of their own, for a thread that keeps to blocks which no other touches.</summary>
    public NormalEquations Fork() => new(this);

    public void Join(NormalEquations fork)
    {
        for (var index = 0; index < Corner.Length; index++)
        {
            Corner[index] += fork.Corner[index];
        }
    }

    /// <summary>Adds weight × rowᵀ row.</summary>
    /// <param name="row">Laid out like a row of <paramref name="firstBlock"/>'s panel.</param>
    /// <param name="groups">The first column of each group of <see cref="Lanes"/> that may be non-zero, in rising order.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int firstBlock, double[] row, ReadOnlySpan<int> groups, double weight)
    {
        for (var nth = 0; nth < groups.Length; nth++)
        {
            var start = groups[nth];
            var block = start < Block ? 0 : start < 2 * Block ? 1 : start < BorderStart ? 2 : Reach;
            var inBand = block < Reach;
            var stride = (nuint)(inBand ? Width : Border);
            ref var target = ref (inBand ? Panels[firstBlock + block] : Corner)[(start - block * Block) * (int)stride];
            var (a, b) = (Vector256.Create(row[start] * weight), Vector256.Create(row[start + 1] * weight));
            var (c, d) = (Vector256.Create(row[start + 2] * weight), Vector256.Create(row[start + 3] * weight));
            foreach (var column in groups[nth..])
            {
                var values = Vector256.LoadUnsafe(ref row[column]);
                var at = (nuint)(inBand && column >= BorderStart ? column : column - block * Block);
                Accumulate(ref target, at, a, values);
                Accumulate(ref target, at + stride, b, values);
                Accumulate(ref target, at + 2 * stride, c, values);
                Accumulate(ref target, at + 3 * stride, d, values);
            }
        }
    }

    private static int BorderFor(ParameterLayout layout) => (layout.SharedSize / BandedCholesky.TileColumns + 1) * BandedCholesky.TileColumns;

    private static void Accumulate(ref double target, nuint at, Vector256<double> scale, Vector256<double> values) =>
        Vector256.MultiplyAddEstimate(scale, values, Vector256.LoadUnsafe(ref target, at)).StoreUnsafe(ref target, at);

    private ref double Entry(int unknown, bool gradient)
    {
        var block = Math.Min(unknown / Block, Panels.Length);
        var (matrix, width, row) = (block < Panels.Length ? Panels[block] : Corner, block < Panels.Length ? Width : Border, unknown - block * Block);
        return ref matrix[row * width + (gradient ? width - 1 : row)];
    }
}
