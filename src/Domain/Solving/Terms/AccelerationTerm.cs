using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Solving.Evaluation;
using MocapWeb.Domain.Solving.Observations;

namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Points accelerate about as expected, which keeps stillness calm and leaves a punch sharp.</summary>
internal sealed record AccelerationTerm(AccelerationObservations Observed) : ITerm
{
    public Loss Loss { get; init; } = Loss.PseudoHuber(2);

    public int Span => 3;

    public void Evaluate(ReadOnlySpan<FrameState> frames, Residuals residuals)
    {
        var (a, b, c) = Series.SecondDifference(frames[0].Seconds, frames[1].Seconds, frames[2].Seconds);
        var (first, middle, last) = (frames[0].Subjects[Observed.Subject], frames[1].Subjects[Observed.Subject], frames[2].Subjects[Observed.Subject]);
        var expected = Observed.Expected[frames[1].Frame];
        for (var index = 0; index < expected.Length; index++)
        {
            var (point, (mean, sigma)) = (Observed.Points[index], expected[index]);
            var error = (a * first[point] + b * middle[point] + c * last[point] - mean) / sigma;
            if (residuals.AddResidual(error.Dot(error), Loss))
            {
                foreach (var axis in Vec3.Axes)
                {
                    residuals.ByPoint(first, point, axis * (a / sigma));
                    residuals.ByPoint(middle, point, axis * (b / sigma));
                    residuals.ByPoint(last, point, axis * (c / sigma));
                    residuals.CommitRow(error.Dot(axis));
                }
            }
        }
    }
}
