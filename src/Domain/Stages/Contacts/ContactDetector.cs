using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving.Unknowns;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Contacts;

/// <summary>Decides when each heel and ball bears weight, from the lifter's opinion, from how still it is in the pictures, and from people's marks.</summary>
internal sealed class ContactDetector(LiftedView[] views, FootMark[] marks, ContactOptions options)
{
    private readonly IReadOnlyList<double> times = views[0].Track.Times;
    private readonly ContactSegmenter segmenter = new(views[0].Track.Times, options);
    private readonly FootKeypoints2D[] soles = [.. views.Select(view => new FootKeypoints2D(view.Track))];

    /// <summary>Before solving: what is still. A travelling camera's pictures cannot yet rule that out.</summary>
    public ContactWeights Planted() =>
        Planted(view => views[view].Path.Cameras, frame => views[0].Path.Moves[frame] == CameraMove.Travelling ? 0 : double.NegativeInfinity);

    /// <summary>Adds which of the feet that bear weight do so on a state's floor.</summary>
    public ContactWeights OnFloor(SolverState state, int subject)
    {
        var (contacts, floor) = (Planted(state.CameraPath, _ => double.NegativeInfinity), state.Floor);

        // Under a camera that is solved frame by frame, a step cannot be told from drift, so the lowest foot is taken to be on the floor.
        var heights = state.Frames.Zip(state.Subjects[subject].Survey(body => BodyLocators.Soles.Select(sole => floor.HeightOf(body[sole])).ToArray())
            .Select(each => state.Cameras[0].PerFrame is not null ? Array.ConvertAll(each, height => height - each.Min()) : each)).ToDictionary();
        var lowestStep = options.StepSigmas * FloorInitializer.SigmaMetres(floor.HeightOf(state.CameraAt(0, 0).Position));
        for (var sole = 0; sole < BodyLocators.Soles.Length; sole++)
        {
            // A foot that moves, as on a treadmill, bears weight only where the lifter is sure of it.
            foreach (var (frame, weight) in segmenter.Find(frame =>
                Marked(frame, sole) ?? (contacts[frame, sole].Planted > 0 ? 3 : Opinion(frame, sole, contacts) - 2))
                .Where(run => Enumerable.Range(run.First, run.Last - run.First + 1).Average(frame => heights.GetValueOrDefault(frame)?[sole]) < lowestStep)
                .SelectMany(segmenter.Fade))
            {
                contacts[frame, sole].OnFloor = weight;
            }
        }

        return contacts;
    }

    private ContactWeights Planted(Func<int, Camera[]> camerasOf, Func<int, double> leastStillness)
    {
        var contacts = new ContactWeights(times.Count);
        StabilisedVelocity[] pictures = [.. views.Select((view, index) => new StabilisedVelocity(times, view.Poses, camerasOf(index), options))];
        HandContactDetector.AddTo(contacts, [.. views.Select(view => view.Track).Zip(pictures)], options);
        for (var sole = 0; sole < BodyLocators.Soles.Length; sole++)
        {
            double Stillness(int frame) =>
                Seeing(frame, sole).Select(view => pictures[view].Stillness(frame, other => soles[view][other, sole], options.FootSpeedSeconds))
                    .DefaultIfEmpty().Average();
            double[] logOdds = [.. times.Select((_, frame) => Opinion(frame, sole, contacts) + Math.Max(Stillness(frame), leastStillness(frame)))];
            foreach (var frame in segmenter.Find(frame => logOdds[frame])
                .SelectMany(run => pictures.SelectMany((picture, view) => picture.Creeping(run, other => soles[view][other, sole]))).ToArray())
            {
                logOdds[frame] = Math.Max(Math.Min(logOdds[frame], -2), leastStillness(frame) + Opinion(frame, sole, contacts));
            }

            foreach (var (frame, weight) in segmenter.Find(frame => Marked(frame, sole) ?? logOdds[frame]).SelectMany(segmenter.Fade))
            {
                contacts[frame, sole].Planted = weight;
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

    /// <summary>The lifter takes dangling legs for standing ones, so it is not believed while a hand holds on.</summary>
    private double Opinion(int frame, int sole, ContactWeights contacts) =>
        Seeing(frame, sole).Select(view => Math.Clamp(views[view].Poses[frame]!.Contacts[sole], -5, contacts.Grips(frame) ? 0 : 5))
            .DefaultIfEmpty(-1).Average();

    private IEnumerable<int> Seeing(int frame, int sole) =>
        Enumerable.Range(0, views.Length).Where(view => views[view].Poses[frame] is not null && soles[view][frame, sole] is not null);
}
