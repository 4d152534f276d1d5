using System.Numerics;
using MathNet.Numerics.LinearAlgebra.Double;
using MocapWeb.Domain.Marking;

namespace MocapWeb.Domain.ExemplarTracking;

/// <summary>Normal equations for a step of each joint in the picture.</summary>
internal sealed class JointEquations(int joints)
{
    private readonly DenseMatrix normal = new(2 * joints);
    private readonly DenseVector right = new(2 * joints);

    /// <summary>Asks that a joint step by so much.</summary>
    public void Add(int joint, Vector2 gap, float weight) => Add(new(joint, joint, 0, false), 1, 0, gap, default, 0, weight);

    /// <summary>Asks that a sum of the steps of a line's ends be so much: with one weight along a direction, and another every way.</summary>
    public void Add(Stick stick, float startShare, float endShare, Vector2 gap, Vector2 direction, float directedWeight, float weight)
    {
        var directed = directedWeight * direction;
        var (xx, xy, yy) = (directed.X * direction.X + weight, directed.X * direction.Y, directed.Y * direction.Y + weight);
        var (values, size) = (normal.Values, 2 * joints);
        ReadOnlySpan<(int At, float Share)> ends = [(2 * stick.Start, startShare), (2 * stick.End, endShare)];
        foreach (var (row, rowShare) in ends)
        {
            right.Values[row] += rowShare * (xx * gap.X + xy * gap.Y);
            right.Values[row + 1] += rowShare * (xy * gap.X + yy * gap.Y);
            foreach (var (column, columnShare) in ends)
            {
                var (at, share) = (row * size + column, rowShare * columnShare);
                values[at] += share * xx;
                values[at + 1] += share * xy;
                values[at + size] += share * xy;
                values[at + size + 1] += share * yy;
            }
        }
    }

    /// <summary>Solves, moves the joints, and starts afresh.</summary>
    public void Step(Vector2[] pose)
    {
        var step = normal.LU().Solve(right);
        for (var joint = 0; joint < joints; joint++)
        {
            pose[joint] += new Vector2((float)step[2 * joint], (float)step[2 * joint + 1]);
        }

        normal.Clear();
        right.Clear();
    }
}
