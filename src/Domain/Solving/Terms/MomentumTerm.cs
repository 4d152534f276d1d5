using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>
/// In the air the centre of mass falls freely. On the ground it changes speed sideways only as fast as feet can push,
/// which steadies the distance to the camera, the least certain thing that one view shows.
/// </summary>
internal sealed record MomentumTerm(FlightObservations Observed) : ITerm
{
    /// <summary>In metres a second squared.</summary>
    public double FlightSigma { get; init; } = 0.7;

    /// <summary>In metres a second squared.</summary>
    public double PushSigma { get; init; } = 1;

    public Loss Loss { get; init; } = Loss.PseudoHuber(2);

    public int Span => 3;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        var (a, b, c) = Series.SecondDifference(frames[0].Seconds, frames[1].Seconds, frames[2].Seconds);
        var (first, middle, last) = (frames[0].Subjects[Observed.Subject], frames[1].Subjects[Observed.Subject], frames[2].Subjects[Observed.Subject]);
        var flying = Observed.Airborne[frames[0].Frame] && Observed.Airborne[frames[2].Frame];
        var acceleration = a * first.Skeleton.CentreOfMass() + b * middle.Skeleton.CentreOfMass() + c * last.Skeleton.CentreOfMass();
        var error = flying ? (acceleration + Observed.Gravity * residuals.State.Floor.Up) / FlightSigma : acceleration with { Y = 0 } / PushSigma;
        if (!residuals.AddResidual(error.Dot(error), Loss))
        {
            return;
        }

        foreach (var axis in Vec3.Axes)
        {
            if (flying || axis != Vec3.UnitY)
            {
                var gradient = axis / (flying ? FlightSigma : PushSigma);
                residuals.ByCentreOfMass(first, gradient * a);
                residuals.ByCentreOfMass(middle, gradient * b);
                residuals.ByCentreOfMass(last, gradient * c);
                residuals.ByUp(flying ? gradient * Observed.Gravity : Vec3.Zero);
                residuals.CommitRow(error.Dot(axis));
            }
        }
    }
}
