using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Ground;

/// <summary>Decides when each heel, ball and hand bears weight, from how still it is in the picture and, for feet, from the prior's opinion.</summary>
internal sealed class ContactFinder(Track track, PoseGuess?[] guesses, CameraPath path, FootMark[] marks)
{
    private const double StillMetresPerSecond = 0.3, BlurShare = 0.15, StillLogOdds = 3.75, SpeedSeconds = 0.03, MostStill = 2.5;
    private const double OpinionSeconds = 0.05, ChangeCost = 0.8, FadeSeconds = 0.1, FadeShare = 0.5;

    /// <summary>A foot that rests more than this many sigmas up stands on something else.</summary>
    private const double StepSigmas = 2.2;

    private const double GripTravelMetres = 0.15, GripRatio = 5, GripSeconds = 0.1, ClearConfidence = 0.5;

    /// <summary>A wrist rolls about its grip, so it is held less firmly than a sole.</summary>
    private const float GripFirmness = 0.25f;

    private readonly SolePictures soles = new(track);

    /// <summary>Before solving: which feet are still. A travelling camera's pictures cannot yet rule it out.</summary>
    public Contacts Planted() => Planted(path.Cameras, frame => path.Moves[frame] != CameraMove.Travelling);

    /// <summary>Adds which of the feet that bear weight do so on the estimate's floor.</summary>
    public Contacts OnFloor(Estimate estimate)
    {
        var (contacts, heights) = (Planted(estimate.CamerasThrough(track.FrameCount), _ => true), new double[track.FrameCount][]);
        var lowestStep = StepSigmas * FloorFinder.SigmaMetres(estimate.Setting.Floor.HeightOf(estimate.Cameras[0].Position));
        foreach (var (frame, each) in estimate.Frames.Zip(estimate.Survey(body => Array.ConvertAll(Sites.Soles, site => estimate.Setting.Floor.HeightOf(body[site])))))
        {
            heights[frame] = each;
        }

        for (var sole = 0; sole < Sites.Soles.Length; sole++)
        {
            foreach (var run in Runs(frame => Marked(frame, sole) ?? (contacts[frame, sole].Planted > 0 ? 3 : Opinion(frame, sole) - 2)))
            {
                if (Enumerable.Range(run.First, run.Last - run.First + 1).Average(frame => heights[frame]?[sole]) < lowestStep)
                {
                    Fade(run, (frame, firmness) => contacts[frame, sole].OnFloor = firmness);
                }
            }
        }

        return contacts;
    }

    private Contacts Planted(Camera[] cameras, Func<int, bool> trustsPicture)
    {
        var contacts = new Contacts(track.FrameCount);
        for (var sole = 0; sole < Sites.Soles.Length; sole++)
        {
            foreach (var run in Runs(frame => Marked(frame, sole) ?? Opinion(frame, sole) + Math.Max(Stillness(frame, other => soles[other, sole], SpeedSeconds, cameras), trustsPicture(frame) ? double.NegativeInfinity : 0)))
            {
                Fade(run, (frame, firmness) => contacts[frame, sole].Planted = firmness);
            }
        }

        for (var side = 0; side < 2; side++)
        {
            Vec3? Pixel(int frame, Keypoint left) => track[frame, left + side] is var sighting && sighting.Confidence > ClearConfidence ? new(sighting.X, sighting.Y, 0) : null;
            foreach (var run in Runs(frame => trustsPicture(frame) && Pixel(frame, Keypoint.LeftHand) is not null ? Stillness(frame, other => Pixel(other, Keypoint.LeftHand), GripSeconds, cameras) : -1))
            {
                // A hand that stays put while its shoulder moves about is holding something: a bar, a rail, the floor.
                var shoulder = Travel(run, frame => Pixel(frame, Keypoint.LeftArm), cameras);
                if (shoulder > GripTravelMetres && shoulder > GripRatio * Travel(run, frame => Pixel(frame, Keypoint.LeftHand), cameras))
                {
                    Fade(run, (frame, firmness) => contacts[frame, Sites.Soles.Length + side].Planted = GripFirmness * firmness);
                }
            }
        }

        return contacts;
    }

    /// <summary>How far across the picture a point gets from where it started, in metres at the body.</summary>
    private double Travel((int First, int Last) run, Func<int, Vec3?> pixelAt, Camera[] cameras)
    {
        (Vec3 Ray, double Distance)[] seen = [.. Enumerable.Range(run.First, run.Last - run.First + 1).Where(frame => guesses[frame] is not null && pixelAt(frame) is not null)
            .Select(frame => (cameras[frame].RayThrough(pixelAt(frame)!.Value.X, pixelAt(frame)!.Value.Y), cameras[frame].FocalPixels / guesses[frame]!.Sight.PixelsPerMetre))];
        return seen.Select(look => (look.Ray - seen[0].Ray).Length * look.Distance).DefaultIfEmpty().Max();
    }

    /// <summary>Log odds that nothing can outweigh, where a person has marked the foot.</summary>
    private double? Marked(int frame, int sole) =>
        Array.FindLast(marks, mark => (int)mark.Foot == sole % 2 && mark.Frame <= frame && frame <= mark.LastFrame)?.State switch
        {
            FootState.Planted => 1e3,
            FootState.Free => -1e3,
            _ => null,
        };

    private double Opinion(int frame, int sole) => guesses[frame] is { } guess && soles[frame, sole] is not null ? Math.Clamp(guess.Contacts[sole], -5, 5) : -1;

    /// <summary>Log odds. Movement rules a contact out, but stillness only suggests one: the foot may be coming straight at the camera.</summary>
    private double Stillness(int frame, Func<int, Vec3?> pixelAt, double seconds, Camera[] cameras)
    {
        if (guesses[frame] is not { } guess)
        {
            return 0;
        }

        var depth = cameras[frame].FocalPixels / guess.Sight.PixelsPerMetre;
        double? Speed(Func<int, Vec3?> pixels, double over) =>
            track.Times.Trend(frame, over, other => pixels(other) is { } pixel ? cameras[other].PointAt(pixel.X, pixel.Y, depth) : null) is var (place, velocity)
                ? velocity.Across((place - cameras[frame].Position).Normalised()).Length
                : null;

        // A runner's foot is down so briefly that its landing and lifting blur into it.
        var still = StillMetresPerSecond + BlurShare * Speed(other => guesses[other]?.Sight is { } sight ? new(sight.X, sight.Y, 0) : null, seconds);
        return Math.Clamp(StillLogOdds * (1 - Speed(pixelAt, seconds) / still) ?? 0, -8, MostStill);
    }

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
        var seconds = Math.Min(FadeSeconds, FadeShare * (end - start));
        for (var frame = run.First; frame <= run.Last; frame++)
        {
            set(frame, (float)Math.Pow(Math.Min(1, Math.Min(times[frame] - start, end - times[frame]) / seconds), 2));
        }
    }
}
