using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;
using static MocapWeb.Domain.Optimisation.NormalEquations;

namespace MocapWeb.Domain.Optimisation;

/// <summary>
/// Solves JᵀJ x = −Jᵀr. Each panel is factored as UᵀU and taken out of the two below it and of the corner,
/// which leaves the corner holding the Schur complement of the shared unknowns.
/// </summary>
/// <remarks>256-bit vectors cannot be compiled ahead of time for every processor, so their loops ask to be optimised at first use.</remarks>
internal sealed class BandedCholesky(NormalEquations equations)
{
    public const int TileColumns = 8;

    private const int TileRows = 4;

    private int Block { get; } = equations.Block;

    private int BorderStart { get; } = equations.BorderStart;

    private int Border { get; } = equations.Border;

    private int Shared { get; } = equations.Shared;

    private int Width { get; } = equations.Width;

    /// <summary>Overwrites the equations. Null if they are not positive definite.</summary>
    public double[]? Solve()
    {
        var panels = equations.Panels;
        for (var block = 0; block < panels.Length; block++)
        {
            var panel = panels[block];
            if (!Factor(panel))
            {
                return null;
            }

            for (var ahead = 1; ahead < Reach && block + ahead < panels.Length; ahead++)
            {
                var (below, start) = (panels[block + ahead], ahead * Block);
                for (var row = 0; row < Block; row += TileRows)
                {
                    var from = row & -TileColumns;
                    Eliminate(below.AsSpan(row * Width + from), Width, panel, Block, start + row, start + from, BorderStart);
                    Eliminate(below.AsSpan(row * Width + BorderStart), Width, panel, Block, start + row, BorderStart, Width);
                }
            }

            for (var row = 0; row < Border; row += TileRows)
            {
                var from = row & -TileColumns;
                Eliminate(equations.Corner.AsSpan(row * Border + from), Border, panel, Block, BorderStart + row, BorderStart + from, Width);
            }
        }

        return SolveCorner(equations.Corner) is { } shared ? Substitute(panels, shared) : null;
    }

    /// <summary>After <see cref="Solve"/>: JᵀJ of the shared unknowns, with those of the frames eliminated.</summary>
    public Matrix<double> SchurComplement() =>
        Matrix<double>.Build.Dense(Shared, Shared, (i, j) => equations.Corner[Math.Min(i, j) * Border + Math.Max(i, j)]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Factor(double[] panel)
    {
        for (var first = 0; first < Block; first += TileRows)
        {
            var from = first & -TileColumns;
            Eliminate(panel.AsSpan(first * Width + from), Width, panel, first, first, from, Width);
            for (var row = first; row < first + TileRows; row++)
            {
                var pivot = panel[row * Width + row];
                if (!(pivot > 0))
                {
                    return false;
                }

                var values = Vectors(panel, row, first);
                var scale = 1 / Math.Sqrt(pivot);
                foreach (ref var value in values)
                {
                    value *= scale;
                }

                for (var next = row + 1; next < first + TileRows; next++)
                {
                    var factor = Vector256.Create(-panel[row * Width + next]);
                    var target = Vectors(panel, next, first);
                    for (var index = 0; index < target.Length; index++)
                    {
                        target[index] = Vector256.MultiplyAddEstimate(factor, values[index], target[index]);
                    }
                }
            }
        }

        return true;
    }

    private Span<Vector256<double>> Vectors(double[] panel, int row, int fromColumn) =>
        MemoryMarshal.Cast<double, Vector256<double>>(panel.AsSpan(row * Width + fromColumn, Width - fromColumn));

    /// <summary>For four rows i of the target: target[i, j − from] −= Σ panel[k, column + i] panel[k, j], over k below depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(Span<double> target, int stride, double[] panel, int depth, int column, int from, int to)
    {
        var width = Width;
        for (var j = from; j < to; j += TileColumns)
        {
            Vector256<double> a0 = default, a1 = default, b0 = default, b1 = default, c0 = default, c1 = default, d0 = default, d1 = default;
            ref var source = ref MemoryMarshal.GetArrayDataReference(panel);
            for (var k = 0; k < depth * width; k += width)
            {
                var (left, right) = (Vector256.LoadUnsafe(ref source, (nuint)(k + j)), Vector256.LoadUnsafe(ref source, (nuint)(k + j + 4)));
                ref var factors = ref Unsafe.Add(ref source, k + column);
                var factor = Vector256.Create(factors);
                (a0, a1) = (Vector256.MultiplyAddEstimate(factor, left, a0), Vector256.MultiplyAddEstimate(factor, right, a1));
                factor = Vector256.Create(Unsafe.Add(ref factors, 1));
                (b0, b1) = (Vector256.MultiplyAddEstimate(factor, left, b0), Vector256.MultiplyAddEstimate(factor, right, b1));
                factor = Vector256.Create(Unsafe.Add(ref factors, 2));
                (c0, c1) = (Vector256.MultiplyAddEstimate(factor, left, c0), Vector256.MultiplyAddEstimate(factor, right, c1));
                factor = Vector256.Create(Unsafe.Add(ref factors, 3));
                (d0, d1) = (Vector256.MultiplyAddEstimate(factor, left, d0), Vector256.MultiplyAddEstimate(factor, right, d1));
            }

            Subtract(target[(j - from)..], a0, a1);
            Subtract(target[(j - from + stride)..], b0, b1);
            Subtract(target[(j - from + 2 * stride)..], c0, c1);
            Subtract(target[(j - from + 3 * stride)..], d0, d1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(Span<double> target, Vector256<double> left, Vector256<double> right)
    {
        var vectors = MemoryMarshal.Cast<double, Vector256<double>>(target[..TileColumns]);
        vectors[0] -= left;
        vectors[1] -= right;
    }

    private double[]? SolveCorner(double[] corner)
    {
        try
        {
            return SchurComplement().Cholesky().Solve(Vector<double>.Build.Dense(Shared, i => -corner[i * Border + Shared])).ToArray();
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Substitute(double[][] panels, double[] shared)
    {
        var step = new double[panels.Length * Block + Shared];
        shared.CopyTo(step, panels.Length * Block);

        // The solved unknowns as one panel sees them; the 1 picks up its right-hand side.
        var known = new double[Width];
        shared.CopyTo(known, BorderStart);
        known[equations.ResidualColumn] = 1;
        for (var block = panels.Length - 1; block >= 0; block--)
        {
            Array.Copy(known, 0, known, Block, BorderStart - Block);
            Array.Clear(known, 0, Block);
            for (var row = Block - 1; row >= 0; row--)
            {
                var values = Vectors(panels[block], row, row & -TileRows);
                var unknowns = Vectors(known, 0, row & -TileRows);
                var sum = Vector256<double>.Zero;
                for (var index = 0; index < values.Length; index++)
                {
                    sum = Vector256.MultiplyAddEstimate(values[index], unknowns[index], sum);
                }

                known[row] = -Vector256.Sum(sum) / panels[block][row * Width + row];
            }

            Array.Copy(known, 0, step, block * Block, Block);
        }

        return step;
    }
}
