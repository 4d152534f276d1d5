using System.Numerics;
using System.Runtime.CompilerServices;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Optimisation;

/// <summary>
/// One residual's derivatives, gathered block by block and then added to the normal equations. It may be of any width, and
/// remembers which groups of columns it has touched, so that adding it costs only as much as those.
/// </summary>
internal sealed class JacobianRow(NormalEquations equations)
{
    private const int Lanes = NormalEquations.Lanes, WordBits = 64;

    private readonly double[] values = new double[equations.Width];
    private readonly ulong[] touched = new ulong[equations.Width / Lanes / WordBits + 1];
    private readonly int[] groups = new int[equations.Width / Lanes];
    private readonly int frameSize = equations.Block, borderStart = equations.BorderStart;

    /// <summary>The earliest frame that the row touches. The others lie within <see cref="NormalEquations.Reach"/> of it.</summary>
    public int FirstFrame { get; set; }

    /// <param name="frame">Ignored for a shared block.</param>
    /// <param name="index">Of the unknown within its block.</param>
    public void Add(ParameterBlock block, int frame, int index, double derivative)
    {
        if (block.Size > 0)
        {
            Add(StartOf(block, frame) + index, derivative);
        }
    }

    /// <summary>By three unknowns in a row.</summary>
    public void Add(ParameterBlock block, int frame, int index, Vec3 derivatives)
    {
        if (block.Size > 0)
        {
            var column = StartOf(block, frame) + index;
            Add(column, derivatives.X);
            Add(column + 1, derivatives.Y);
            Add(column + 2, derivatives.Z);
        }
    }

    /// <summary>Adds the row to the equations, and empties it.</summary>
    public void Commit(double residual, double weight)
    {
        Add(equations.ResidualColumn, residual);
        var count = 0;
        for (var word = 0; word < touched.Length; word++)
        {
            for (ref var bits = ref touched[word]; bits != 0; bits &= bits - 1)
            {
                groups[count++] = (word * WordBits + BitOperations.TrailingZeroCount(bits)) * Lanes;
            }
        }

        equations.Add(FirstFrame, values, groups.AsSpan(0, count), weight);
        foreach (var column in groups.AsSpan(0, count))
        {
            values.AsSpan(column, Lanes).Clear();
        }
    }

    /// <summary>The column of a block's first unknown. The block must not be constant.</summary>
    public int StartOf(ParameterBlock block, int frame) => (block.IsPerFrame ? (frame - FirstFrame) * frameSize : borderStart) + block.Offset;

    /// <summary>For a hot loop, which finds its block's <see cref="StartOf"/> once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int column, double derivative)
    {
        var group = (uint)column / Lanes;
        values[column] += derivative;
        touched[group / WordBits] |= 1UL << (int)(group % WordBits);
    }
}
