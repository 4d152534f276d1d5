using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Ground;

/// <summary>Decides when each heel and ball bears weight, from the prior's opinion, from how still it is in the picture, and from people's marks.</summary>
internal sealed class ContactFinder(Track track, PoseGuess?[] guesses, CameraPath path, FootMark[] marks)
{
    private const double SpeedSeconds = 0.03;

    /// <summary>A foot that rests more than this many sigmas up stands on something else.</summary>
    private const double StepSigmas = 2.2;

    private readonly SolePictures soles = new(track);

    /// <summary>Before solving: what is still. A travelling camera's pictures cannot yet rule that out.</summary>
    public Contacts Planted() => Planted(path.Cameras, frame => path.Moves[frame] == CameraMove.Travelling ? 0 : double.NegativeInfinity);

    /// <summary>Adds which of the feet that bear weight do so on the estimate's floor.</summary>
    public Contacts OnFloor(Estimate estimate)
    {
        var (contacts, floor) = (Planted(estimate.CamerasThrough(track.FrameCount), _ => double.NegativeInfinity), estimate.Setting.Floor);

        // Under a camera that the solver steers, a step cannot be told from drift, so the lowest foot is taken to be on the floor.
        var heights = estimate.Frames.Zip(estimate.Survey(body => Array.ConvertAll(Sites.Soles, site => floor.HeightOf(body[site])))
            .Select(each => estimate.Steers ? Array.ConvertAll(each, height => height - each.Min()) : each)).ToDictionary();
        var lowestStep = StepSigmas * FloorFinder.SigmaMetres(floor.HeightOf(estimate.Cameras[0].Position));
        for (var sole = 0; sole < Sites.Soles.Length; sole++)
        {
            // A foot that moves, as on a treadmill, bears weight only where the prior is sure of it.
            foreach (var (frame, firmness) in Touches.Find(track.Times, frame => Marked(frame, sole) ?? (contacts[frame, sole].Planted > 0 ? 3 : Opinion(frame, sole, contacts) - 2))
                .Where(run => Enumerable.Range(run.First, run.Last - run.First + 1).Average(frame => heights.GetValueOrDefault(frame)?[sole]) < lowestStep)
                .SelectMany(run => Touches.Fade(track.Times, run)))
            {
                contacts[frame, sole].OnFloor = firmness;
            }
        }

        return contacts;
    }

    private Contacts Planted(Camera[] cameras, Func<int, double> leastStillness)
    {
        var (contacts, picture) = (new Contacts(track.FrameCount), new PictureMotion(track.Times, guesses, cameras));
        Grips.AddTo(contacts, track, picture);
        for (var sole = 0; sole < Sites.Soles.Length; sole++)
        {
            double[] logOdds = [.. track.Times.Select((_, frame) =>
                Opinion(frame, sole, contacts) + Math.Max(picture.Stillness(frame, other => soles[other, sole], SpeedSeconds), leastStillness(frame)))];
            foreach (var frame in Touches.Find(track.Times, frame => logOdds[frame]).SelectMany(run => picture.Creeping(run, other => soles[other, sole])).ToArray())
            {
                logOdds[frame] = Math.Max(Math.Min(logOdds[frame], -2), leastStillness(frame) + Opinion(frame, sole, contacts));
            }

            foreach (var (frame, firmness) in Touches.Find(track.Times, frame => Marked(frame, sole) ?? logOdds[frame]).SelectMany(run => Touches.Fade(track.Times, run)))
            {
                contacts[frame, sole].Planted = firmness;
            }
        }

        return contacts;
    }

    /// <summary>Log odds that nothing can outweigh, where a person has marked the foot.</summary>
    private double? Marked(int frame, int sole) =>
        Array.FindLast(marks, mark => (int)mark.Foot == sole % 2 && mark.Frame <= frame && frame <= mark.LastFrame)?.State switch
        {
            FootState.Planted => 1e3,
            FootState.Free => -1e3,
            _ => null,
        };

    /// <summary>The prior takes dangling legs for standing ones, so it is not believed while a hand holds on.</summary>
    private double Opinion(int frame, int sole, Contacts contacts) =>
        guesses[frame] is { } guess && soles[frame, sole] is not null ? Math.Clamp(guess.Contacts[sole], -5, contacts.Grips(frame) ? 0 : 5) : -1;
}
