using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Optimisation;

/// <summary>A change to every unknown of a problem.</summary>
internal readonly record struct Step(ParameterLayout Layout, double[] Values)
{
    /// <summary>Empty for a constant block.</summary>
    public ReadOnlySpan<double> Of(ParameterBlock block, int frame = 0) => Values.AsSpan(Layout.StartOf(block, frame), block.Size);

    /// <summary>Of a block of one unknown; zero if it is constant.</summary>
    public double Scalar(ParameterBlock block) => Of(block) is [var change] ? change : 0;

    /// <summary>Of a block of three unknowns; zero if it is constant.</summary>
    public Vec3 Vector(ParameterBlock block, int frame = 0) => Of(block, frame) is [var x, var y, var z] ? new(x, y, z) : Vec3.Zero;

    /// <summary>A copy of a block's values with its change added.</summary>
    public double[] AddedTo(double[] values, ParameterBlock block, int frame = 0)
    {
        var sum = values.ToArray();
        var change = Of(block, frame);
        for (var index = 0; index < change.Length; index++)
        {
            sum[index] += change[index];
        }

        return sum;
    }
}
