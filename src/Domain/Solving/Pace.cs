using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving;

/// <summary>
/// How each joint is expected to accelerate, read off an earlier estimate. One fixed smoothness would either leave a
/// standing person trembling or blunt a punch.
/// </summary>
internal sealed class Pace
{
    public static readonly Site[] Sites =
    [
        Site.At(Joint.Head),
        .. new[] { Joint.LeftArm, Joint.LeftForeArm, Joint.LeftHand, Joint.LeftUpLeg, Joint.LeftLeg, Joint.LeftFoot }.SelectMany(joint =>
            Site.At(joint).AndOpposite()),
    ];

    /// <summary>In metres a second squared. The sigma of a calm joint grows by however hard the joint accelerates around then.</summary>
    private const double UnknownSigma = 15, CalmSigma = 2, VigourSeconds = 0.12;

    /// <summary>This share of the earlier acceleration, smoothed over so long, is expected again.</summary>
    private const double KeptShare = 0.7, TrendSeconds = 0.05;

    private readonly (Vec3 Expected, double Sigma)[]?[] frames;

    private Pace(int frameCount) => frames = new (Vec3, double)[]?[frameCount];

    public static Pace Unknown { get; } = new(0);

    public (Vec3 Expected, double Sigma) this[int frame, int site] =>
        frame < frames.Length && frames[frame] is { } sites ? sites[site] : (Vec3.Zero, UnknownSigma);

    public static Pace Of(Estimate estimate)
    {
        var (pace, times) = (new Pace(estimate.Frames[^1] + 1), estimate.Times);
        var points = estimate.Survey(body => Array.ConvertAll(Sites, site => body[site]));
        for (var site = 0; site < Sites.Length; site++)
        {
            var raw = estimate.Accelerations(index => points[index][site]);
            Vec3[] smooth = [.. raw.Select((_, index) => times.Mean(index, TrendSeconds, other => raw[other]))];
            for (var index = 0; index < raw.Length; index++)
            {
                var vigour = Math.Sqrt(times.Mean(index, VigourSeconds, other => Vec3.UnitX * smooth[other].Dot(smooth[other])).X);
                (pace.frames[estimate.Frames[index]] ??= new (Vec3, double)[Sites.Length])[site] = (KeptShare * smooth[index], CalmSigma + vigour);
            }
        }

        return pace;
    }
}
