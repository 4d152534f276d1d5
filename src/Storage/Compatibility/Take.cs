using MocapWeb.Domain.Tracks;

namespace MocapWeb.Storage.Takes;

/// <summary>The steps by which a program that runs the pipeline itself ends a run, in the folder that the take already has.</summary>
public sealed partial class Take
{
    private const string InOneStep = "The worker records a run's result in one step. Queue the take, and let a worker run it.";

    [Obsolete(InOneStep)]
    public void RecordFrames(IReadOnlyList<Track> tracks) => Frames = Frames.Tracked(tracks);

    [Obsolete(InOneStep)]
    public void RecordLength(IReadOnlyList<double> times) => Frames = Frames.Timed(times);

    /// <summary>Comes before <see cref="Finish(int)"/>.</summary>
    [Obsolete(InOneStep)]
    public void RecordFigureKey(string key) => BodyFit = (HasVideo && (Capture.IsUnfinished || key != BodyFit.Key) ? BodyFit.Wanted() : BodyFit) with { Key = key };

    [Obsolete(InOneStep)]
    public void Finish(int solvedRevision) => EndRun(solvedRevision);
}
