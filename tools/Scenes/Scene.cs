using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Scenes;

/// <summary>A known motion before a known camera, and what a tracker would make of it. The same seed gives the same scene.</summary>
public sealed record Scene(Motion Truth)
{
    public Track Track => Truth.Views[0].Track;

    public static Scene Film(Performance performance, Filming? filming = null)
    {
        filming ??= new();
        double[] times = [.. Enumerable.Range(0, (int)(performance.Seconds * filming.FramesPerSecond + 1e-6)).Select(frame => frame / filming.FramesPerSecond)];
        Body[] bodies = [.. times.Select(time => new Body(performance.PostureAt(time), performance.Measures))];
        var cameras = filming.Frame([.. times.Zip(bodies, (time, body) => (time, Array.ConvertAll(Sites.Keypoints, site => body[site])))]);
        var track = new SimulatedTracker(cameras, filming.Noise, filming.Seed).Follow(times, bodies, performance.Measures);
        track.Background = filming.ShowsBackground ? SimulatedBackground.Follow(cameras, filming.Seed) : null;
        return new(new Motion
        {
            Times = times,
            Skeleton = Build.SkeletonOf(performance.Measures, 1),
            Poses = [.. bodies.Select(body => body.Posture.ToPose(1))],
            Observed = [.. times.Select(_ => true)],
            Views = [new(track, cameras, Provenance.Given)],
            HeightMetres = Build.TypicalHeightMetres,
            HeightSource = Provenance.Given,
        });
    }
}
