using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving;

/// <summary>One kind of evidence or expectation, as residuals in units of their standard deviation.</summary>
internal interface ITerm
{
    /// <summary>How many frames in a row one evaluation ties together, up to three; none for a term on the setting alone.</summary>
    int Span { get; }

    void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals);
}

/// <summary>One frame under evaluation.</summary>
/// <param name="Frame">Its number in the take, by which evidence is looked up.</param>
/// <param name="Block">Its place among the unknowns.</param>
internal sealed record Moment(int Frame, double Seconds, Body Body, Camera Camera, int Block)
{
    /// <summary>Whose camera it is.</summary>
    public int View { get; init; }

    /// <summary>See <see cref="Aim.Axes"/>.</summary>
    public (Vec3 Pan, Vec3 Tilt, Vec3 Roll) AimAxes { get; init; }
}
