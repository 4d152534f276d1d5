using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Scenes;

/// <summary>A known motion before a known camera, and what a tracker would make of it. The same seed gives the same scene.</summary>
public sealed record Scene(Motion Truth)
{
    public Track Track => Truth.Views[0].Track;

    public Track[] Tracks => [.. Truth.Views.Select(view => view.Track)];

    /// <summary>Several views of one performance, each with its own errors. The truth is on the first one's frames, and has every view's own.</summary>
    public static Scene FilmFrom(Performance performance, params Filming[] views)
    {
        Motion[] truths = [.. views.Select((view, index) => Film(performance, view with { Seed = views[0].Seed }, index).Truth)];
        return new(truths[0] with
        {
            Views = [.. truths.Select((truth, index) => truth.Views[0] with
            {
                Index = index,
                OffsetSeconds = views[index].StartSeconds - views[0].StartSeconds,
            })],
        });
    }

    public static Scene Film(Performance performance, Filming? filming = null) => Film(performance, filming ?? new(), view: 0);

    private static Scene Film(Performance performance, Filming filming, int view)
    {
        var seconds = Math.Min(filming.Seconds, performance.Seconds - filming.StartSeconds);
        double[] times = [.. Enumerable.Range(0, (int)(seconds * filming.FramesPerSecond + 1e-6)).Select(frame => frame / filming.FramesPerSecond)];
        SkeletonState[] bodies = [.. times.Select(time => new SkeletonState(performance.PostureAt(filming.StartSeconds + time), performance.Measures))];
        var cameras = filming.Frame([.. times.Zip(bodies, (time, body) => (time, Array.ConvertAll(BodyKeypoints.Locators, locator => body[locator])))]);
        var track = new SimulatedTracker(cameras, filming.Noise, filming.Seed, view).Follow(times, bodies, performance.Measures);
        track.Background = filming.ShowsBackground ? SimulatedBackground.Follow(cameras, filming.Seed) : null;
        return new(new Motion
        {
            Times = times,
            Skeleton = BodyRig.SkeletonOf(performance.Measures, 1),
            Poses = [.. bodies.Select(body => body.Pose.ToPose(1))],
            Observed = [.. times.Select(_ => true)],
            Views = [new(track, cameras, Provenance.Given)],
            HeightMetres = Anthropometry.TypicalHeightMetres,
            HeightSource = Provenance.Given,
        });
    }
}
