using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving;

namespace MocapWeb.Domain.Ground;

/// <summary>Decides when each heel and ball bears weight, from the prior's opinion, from how still it is in the pictures, and from people's marks.</summary>
internal sealed class ContactFinder(ViewEvidence[] views, FootMark[] marks)
{
    private const double SpeedSeconds = 0.03;

    /// <summary>A foot that rests more than this many sigmas up stands on something else.</summary>
    private const double StepSigmas = 2.2;

    private readonly IReadOnlyList<double> times = views[0].Track.Times;
    private readonly SolePictures[] soles = [.. views.Select(view => new SolePictures(view.Track))];

    /// <summary>Before solving: what is still. A travelling camera's pictures cannot yet rule that out.</summary>
    public Contacts Planted() =>
        Planted(view => views[view].Path.Cameras, frame => views[0].Path.Moves[frame] == CameraMove.Travelling ? 0 : double.NegativeInfinity);

    /// <summary>Adds which of the feet that bear weight do so on the estimate's floor.</summary>
    public Contacts OnFloor(Estimate estimate)
    {
        var (contacts, floor) = (Planted(view => estimate.CamerasThrough(times.Count, view), _ => double.NegativeInfinity), estimate.Setting.Floor);

        // Under a camera that the solver steers, a step cannot be told from drift, so the lowest foot is taken to be on the floor.
        var heights = estimate.Frames.Zip(estimate.Survey(body => Array.ConvertAll(Sites.Soles, site => floor.HeightOf(body[site])))
            .Select(each => estimate.Steers ? Array.ConvertAll(each, height => height - each.Min()) : each)).ToDictionary();
        var lowestStep = StepSigmas * FloorFinder.SigmaMetres(floor.HeightOf(estimate.Cameras[0].Position));
        for (var sole = 0; sole < Sites.Soles.Length; sole++)
        {
            // A foot that moves, as on a treadmill, bears weight only where the prior is sure of it.
            foreach (var (frame, firmness) in Touches.Find(times, frame =>
                Marked(frame, sole) ?? (contacts[frame, sole].Planted > 0 ? 3 : Opinion(frame, sole, contacts) - 2))
                .Where(run => Enumerable.Range(run.First, run.Last - run.First + 1).Average(frame => heights.GetValueOrDefault(frame)?[sole]) < lowestStep)
                .SelectMany(run => Touches.Fade(times, run)))
            {
                contacts[frame, sole].OnFloor = firmness;
            }
        }

        return contacts;
    }

    private Contacts Planted(Func<int, Camera[]> camerasOf, Func<int, double> leastStillness)
    {
        var contacts = new Contacts(times.Count);
        PictureMotion[] pictures = [.. views.Select((view, index) => new PictureMotion(times, view.Guesses, camerasOf(index)))];
        Grips.AddTo(contacts, [.. views.Select(view => view.Track).Zip(pictures)]);
        for (var sole = 0; sole < Sites.Soles.Length; sole++)
        {
            double Stillness(int frame) =>
                Seeing(frame, sole).Select(view => pictures[view].Stillness(frame, other => soles[view][other, sole], SpeedSeconds)).DefaultIfEmpty().Average();
            double[] logOdds = [.. times.Select((_, frame) => Opinion(frame, sole, contacts) + Math.Max(Stillness(frame), leastStillness(frame)))];
            foreach (var frame in Touches.Find(times, frame => logOdds[frame])
                .SelectMany(run => pictures.SelectMany((picture, view) => picture.Creeping(run, other => soles[view][other, sole]))).ToArray())
            {
                logOdds[frame] = Math.Max(Math.Min(logOdds[frame], -2), leastStillness(frame) + Opinion(frame, sole, contacts));
            }

            foreach (var (frame, firmness) in Touches.Find(times, frame => Marked(frame, sole) ?? logOdds[frame]).SelectMany(run => Touches.Fade(times, run)))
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
        Seeing(frame, sole).Select(view => Math.Clamp(views[view].Guesses[frame]!.Contacts[sole], -5, contacts.Grips(frame) ? 0 : 5))
            .DefaultIfEmpty(-1).Average();

    private IEnumerable<int> Seeing(int frame, int sole) =>
        Enumerable.Range(0, views.Length).Where(view => views[view].Guesses[frame] is not null && soles[view][frame, sole] is not null);
}
