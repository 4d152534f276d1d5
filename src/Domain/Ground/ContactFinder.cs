using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Ground;

/// <summary>Decides when each heel and ball bears weight, from the prior's opinion and from how still it is in the picture.</summary>
internal sealed class ContactFinder(Track track, PoseGuess?[] guesses, FootMark[] marks)
{
    private const double StillMetresPerSecond = 0.3, SpeedSigma = 0.08, SpeedSeconds = 0.04, MostStill = 2.5;
    private const double OpinionSeconds = 0.05, ChangeCost = 1.5, FadeSeconds = 0.1;

    /// <summary>A foot that rests higher than this stands on something else.</summary>
    private const double LowestStepMetres = 0.09;

    private readonly bool hasFeet = Enumerable.Range(0, track.FrameCount).Any(frame => track[frame, Keypoint.LeftHeel].Seen || track[frame, Keypoint.RightHeel].Seen);

    /// <summary>Without a floor: which feet are still.</summary>
    public Contacts Planted()
    {
        var contacts = new Contacts(track.FrameCount);
        for (var sole = 0; sole < Sites.Soles.Length; sole++)
        {
            foreach (var run in Runs(frame => Marked(frame, sole) ?? Opinion(frame, sole) + Stillness(frame, sole)))
            {
                Fade(run, (frame, firmness) => contacts[frame, sole].Planted = firmness);
            }
        }

        return contacts;
    }

    /// <summary>Adds which of the feet that bear weight do so on the estimate's floor.</summary>
    public Contacts OnFloor(Estimate estimate)
    {
        var (contacts, heights) = (Planted(), new double[track.FrameCount][]);
        foreach (var (frame, soles) in estimate.Frames.Zip(estimate.Survey(body => Array.ConvertAll(Sites.Soles, site => estimate.Setting.Floor.HeightOf(body[site])))))
        {
            heights[frame] = soles;
        }

        for (var sole = 0; sole < Sites.Soles.Length; sole++)
        {
            foreach (var run in Runs(frame => Marked(frame, sole) ?? (contacts[frame, sole].Planted > 0 ? 3 : Opinion(frame, sole) - 2)))
            {
                if (Enumerable.Range(run.First, run.Last - run.First + 1).Average(frame => heights[frame]?[sole]) < LowestStepMetres)
                {
                    Fade(run, (frame, firmness) => contacts[frame, sole].OnFloor = firmness);
                }
            }
        }

        return contacts;
    }

    private static Keypoint KeypointOf(int sole) => Keypoint.LeftHeel + sole;

    /// <summary>Log odds that nothing can outweigh, where a person has marked the foot.</summary>
    private double? Marked(int frame, int sole) =>
        Array.FindLast(marks, mark => (int)mark.Foot == sole % 2 && mark.Frame <= frame && frame <= mark.LastFrame)?.State switch
        {
            FootState.Planted => 1e3,
            FootState.Free => -1e3,
            _ => null,
        };

    private double Opinion(int frame, int sole) => guesses[frame] is { } guess && Picture(frame, sole) is not null ? Math.Clamp(guess.Contacts[sole], -5, 5) : -1;

    /// <summary>Log odds. Movement rules a contact out, but stillness only suggests one: the foot may be coming straight at the camera.</summary>
    private double Stillness(int frame, int sole) =>
        guesses[frame] is { } guess && track.Times.Trend(frame, SpeedSeconds, other => Picture(other, sole)) is { } trend
            ? Math.Clamp((StillMetresPerSecond - trend.PerSecond.Length / guess.Sight.PixelsPerMetre) / SpeedSigma, -8, MostStill)
            : 0;

    /// <summary>The ankle stands in throughout for a tracker that sees no feet.</summary>
    private Vec3? Picture(int frame, int sole) =>
        (hasFeet ? track[frame, KeypointOf(sole)] : track[frame, Keypoint.LeftFoot + sole % 2]) is { Seen: true } sighting ? new(sighting.X, sighting.Y, 0) : null;

    private IEnumerable<(int First, int Last)> Runs(Func<int, double> logOdds)
    {
        double[] evidence = [.. Enumerable.Range(0, track.FrameCount).Select(frame => logOdds(frame) * track.Times.Share(frame) / OpinionSeconds)];
        var touching = Viterbi.Decide(evidence.Length, frame => evidence[frame], ChangeCost);
        return Series.Runs(touching.Length, frame => touching[frame]);
    }

    /// <summary>A foot settles and peels off, and the moment is uncertain; the ends of the take are no such moment.</summary>
    private void Fade((int First, int Last) run, Action<int, float> set)
    {
        var times = track.Times;
        var start = run.First == 0 ? double.NegativeInfinity : times[run.First] - times.Share(run.First) / 2;
        var end = run.Last == times.Count - 1 ? double.PositiveInfinity : times[run.Last] + times.Share(run.Last) / 2;
        for (var frame = run.First; frame <= run.Last; frame++)
        {
            set(frame, (float)Math.Pow(Math.Min(1, Math.Min(times[frame] - start, end - times[frame]) / FadeSeconds), 2));
        }
    }
}
