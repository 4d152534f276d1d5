using MocapWeb.Domain;
using MocapWeb.Domain.Tracks;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Motions;
using MocapWeb.Storage.Takes.States;

namespace MocapWeb.Storage.Takes;

/// <summary>Every change to the row. Each is whole by itself, and leaves all the states in agreement.</summary>
public sealed partial class Take
{
    /// <summary>Hands the take to a run, if it still awaits that work.</summary>
    public void Start(Guid run, TakeWork work)
    {
        if (Awaits != work)
        {
            return;
        }

        if (Lease.Starts >= LeaseState.MostStarts)
        {
            Fail($"The server stopped abruptly {LeaseState.MostStarts} times while working on this take. It may have run out of memory.");
            return;
        }

        Lease = Lease.GivenTo(run);
        if (work == TakeWork.Capture)
        {
            Capture = CaptureState.Running;
        }
        else if (HasOutdatedSolver)
        {
            // The motion that it replaces is to be kept.
            Results = Results with { Run = Results.Run ?? PendingRun.New() };
        }
    }

    public void Beat() => Lease = Lease with { Beats = Lease.Beats + 1 };

    public void Advance(TakeStage stage, double progress) => Capture = Capture with { Stage = stage, Progress = progress };

    /// <summary>A run in a folder of its own shows its previews only with its result.</summary>
    public void RecordVideo() => Frames = Results.RunFolder == Results.Folder ? Frames with { HasVideo = true } : Frames;

    /// <summary>The last try is spent on giving up.</summary>
    public void StartFigure() => BodyFit = AwaitsFigure ? BodyFit.Begun() : BodyFit;

    /// <summary>Ends a fit that was stopped or overtaken through no fault of its own.</summary>
    public void SuspendFigure() => BodyFit = BodyFit.Wanted();

    public void FinishFigure() => BodyFit = BodyFit.Ended();

    /// <summary>Ends a capture or a settling without a new motion. An earlier one stays, with its options.</summary>
    public void Fail(string error)
    {
        if (Capture.IsUnfinished)
        {
            Become(CaptureState.Failed(error));
        }
        else
        {
            (Edits, Lease) = (Edits.Stalled(error), Lease.Released());
        }

        DropRun();
    }

    /// <summary>Fails a capture or a settling for want of marks. A capture's frames are then shown, to be marked.</summary>
    public void WaitForMarks(string need)
    {
        if (!Capture.IsUnfinished)
        {
            Fail(need);
            return;
        }

        Become(CaptureState.WaitingForMarks(need));
        Edits = Edits.Stalled(need);
        ShowRun();
    }

    /// <summary>Puts the take back, in its old place, when its run is stopped through no fault of its own.</summary>
    public void Suspend()
    {
        Abandon();
        Lease = Lease.Released();
    }

    /// <summary>Stops a capture. An earlier motion stays, with its options.</summary>
    public void Cancel()
    {
        if (Capture.IsUnfinished || Results.Fallback is not null)
        {
            Become(CaptureState.Cancelled);
            DropRun();
        }
        else if (Status != TakeStatus.Cancelled)
        {
            throw new ConflictException("This take has already ended, so there is nothing to cancel.");
        }
    }

    /// <summary>Queues the take again. An earlier result stays until the new one replaces it.</summary>
    public void Retry(CaptureOptions? options)
    {
        if (Capture.IsUnfinished)
        {
            throw new ConflictException("This take is still queued or running; cancel it first, or wait for it to end.");
        }

        Become(CaptureState.Queued);
        (options, WaitingSince) = (options ?? Options, DateTime.UtcNow);
        if (Results.NeedsOnlyPreviews && ReferenceEquals(options, Options))
        {
            return;
        }

        // A retry that waited for marks goes on in its folder, which is on show, only if it keeps the footage.
        var goesOn = Results.Fallback is not null && options.Footage == Options.Footage;
        var run = goesOn ? Results.Run : Edits.HasMotion ? PendingRun.New() : null;
        (Results, Options) = (Results with { Fallback = Result, Run = run, Attempted = null, NeedsOnlyPreviews = false }, options);
    }

    /// <param name="origin">Of the range that was tracked.</param>
    internal void RecordTracks(IReadOnlyList<Track> tracks, FrameOrigin origin, bool hasVideo)
    {
        var frames = new FootageState(hasVideo).Tracked(tracks);
        Results = Results with { Run = Results.Run is { } run ? run with { Origin = origin, Frames = frames } : null };
        if (Results.RunFolder == Results.Folder)
        {
            (Results, Frames) = (Results with { Origin = origin }, frames);
        }
    }

    /// <summary>Ends a capture or a settling with a new motion, which lies in the run's folder.</summary>
    internal void Finish(Solution solution)
    {
        var (key, isNewCapture) = (StoredFigure.KeyOf(Options, solution.Motion), NextCapture != Captures);
        var replaced = HasOutdatedSolver || (Capture.IsUnfinished && HasOutdatedTracker) ? Result : null;
        ShowRun();
        Frames = Frames.Timed(solution.Motion.Times);
        BodyFit = (HasVideo && (isNewCapture || key != BodyFit.Key) ? BodyFit.Wanted() : BodyFit) with { Key = key };
        Results = Results with { SolvedWith = solution.Motion.SolvedWith, Earlier = replaced is null ? Results.Earlier : [replaced, .. Results.Earlier] };
        EndRun(solution.Revision);
    }

    /// <summary>Gives a new take the motion that came in its archive, which lies in the take's own folder.</summary>
    internal void Import(Solution solution)
    {
        var motion = solution.Motion;
        ViewFrames[] views = [.. Enumerable.Range(0, Options.ViewCount).Select(index => motion.Views.FirstOrDefault(view => view.Index == index) is { } used
            ? new ViewFrames(used.Track.Width, used.Track.Height, used.VideoTimes.Count)
            : ViewFrames.LeftOut)];
        (Frames, BodyFit) = (new FootageState(Views: views).Timed(motion.Times), new(StoredFigure.KeyOf(Options, motion)));
        (Captures, Edits) = (solution.Capture, Edits.Solved(solution.Revision));
        Results = Results with { SolvedWith = motion.SolvedWith, NeedsOnlyPreviews = true };
    }

    /// <summary>Ends the capture of a take that came with its motion.</summary>
    internal void FinishPreviews()
    {
        Become(CaptureState.Done);
        (Results, BodyFit) = (Results with { NeedsOnlyPreviews = false }, HasVideo ? BodyFit.Wanted() : BodyFit);
    }

    /// <summary>Makes an earlier result the take's, at the latest revision, and keeps another in its place.</summary>
    /// <param name="folder">Holds a copy of the earlier result.</param>
    internal void Restore(SavedResult earlier, Guid folder, SavedResult replaced)
    {
        // A motion that came in an archive may have been replaced before it had its previews.
        var lacksPreviews = HasVideo && !earlier.Frames.HasVideo;
        Become(lacksPreviews ? CaptureState.Queued : CaptureState.Done);
        (Options, Frames, Captures) = (earlier.Options, earlier.Frames, Captures + 1);
        (Edits, BodyFit) = (Edits.Solved(Revision), HasVideo ? new BodyFitState(earlier.BodyKey).Wanted() : new(earlier.BodyKey));
        Results = new(earlier.Origin)
        {
            Folder = folder,
            SolvedWith = earlier.SolvedWith,
            Earlier = [replaced, .. Results.Earlier.Where(kept => kept.Id != earlier.Id)],
            NeedsOnlyPreviews = lacksPreviews,
        };
    }

    /// <summary>Fills in what the first release did not record. There, a retry's options replaced the motion's at once.</summary>
    /// <param name="solved">The options that the stored tracks and motion were made with.</param>
    internal void Upgrade(CaptureOptions solved)
    {
        var asked = Options;
        (Options, Results) = (Edits.HasMotion ? solved : asked, new(new(solved.Footage)));
        if (Edits.HasMotion && (Capture.IsUnfinished || WaitsForMarks))
        {
            (Results, Options) = (Results with { Fallback = Result, Run = PendingRun.New() }, asked);
        }
        else if (Edits.HasMotion && Status != TakeStatus.Done)
        {
            Results = Results with { Attempted = asked };
        }
    }

    /// <summary>Puts the take back when its run has died, which counts against it.</summary>
    internal void Abandon() => (Lease, Capture) = (Lease.Lapsed(), Capture.IsUnfinished ? CaptureState.Queued : Capture);

    /// <returns>The edit's revision.</returns>
    internal int Edit()
    {
        if (WaitsForMarks)
        {
            Retry(Options);
        }

        WaitingSince = Capture.IsUnfinished || Edits.AwaitsSettling ? WaitingSince : DateTime.UtcNow;
        return (Edits = Edits.Edited()).Revision;
    }

    private void Become(CaptureState state) => (Capture, Edits, Lease) = (state, Edits with { SettleError = null }, Lease.Released());

    private void EndRun(int solvedRevision)
    {
        Captures = NextCapture;
        if (Capture.IsUnfinished)
        {
            Become(CaptureState.Done);
        }

        (Edits, Lease, WaitingSince) = (Edits.Solved(solvedRevision), Lease.Released(), DateTime.UtcNow);
        Results = Results with { Run = null, Fallback = null };
    }

    private void ShowRun()
    {
        if (Results.Run is { } run)
        {
            (Results, Frames) = (Results with { Folder = run.Folder, Origin = run.Origin ?? Results.Origin }, run.Frames ?? Frames);
        }
    }

    private void DropRun()
    {
        if (Results.Fallback is { } standing)
        {
            Results = Results with { Folder = standing.Folder, Origin = standing.Origin, Attempted = Options };
            (Options, Frames) = (standing.Options, standing.Frames);
        }

        Results = Results with { Run = null, Fallback = null };
    }
}
