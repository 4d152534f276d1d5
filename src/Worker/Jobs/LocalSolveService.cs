using System.Diagnostics;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Storage;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Motions;
using MocapWeb.Storage.Takes;
using MocapWeb.Vision.Neural;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Worker.Jobs;

/// <summary>
/// Re-solves the frames around each edit, in the process that took it and past every queue. Each take has a lane of its own,
/// so one take's edits are answered in order and never hold up another's. Nothing here is stored: settling does that.
/// </summary>
internal sealed partial class LocalSolveService(
    TakeStore takes, AnnotationStore annotations, MotionCache motions, PriorityGate priority, ILogger<LocalSolveService> logger)
    : IHostedService, IDisposable
{
    /// <summary>In a burst, the edits before these are left to the settling.</summary>
    private const int LongestLane = 4;

    /// <summary>A full lane rests for this many times as long as it worked, so that a flood of edits cannot slow their own storing and telling.</summary>
    private const int RestInFlood = 3;

    private readonly CancellationTokenSource stop = new();

    /// <summary>A null edit is a rehearsal.</summary>
    private readonly Dictionary<Guid, (Queue<Edit?> Edits, Task Work)> lanes = [];

    private volatile bool hasRehearsed;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        // Removing an annotation that a trim has left out changes no frame.
        annotations.Edited += edit => Post(edit.TakeId, edit.Before.Items.Count == edit.After.Items.Count && !edit.IsAddition ? null : edit);
        motions.Expected += take => Post(take, null);
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        lock (lanes)
        {
            stop.Cancel();
            return Task.WhenAll(lanes.Values.Select(lane => lane.Work));
        }
    }

    public void Dispose() => stop.Dispose();

    private void Post(Guid take, Edit? edit)
    {
        lock (lanes)
        {
            if (!stop.IsCancellationRequested && !lanes.ContainsKey(take))
            {
                lanes[take] = (new([edit]), Task.Run(() => DrainAsync(take)));
            }
            else if (edit is not null && lanes.TryGetValue(take, out var lane))
            {
                lane.Edits.Enqueue(edit);
                if (lane.Edits.Count > LongestLane)
                {
                    lane.Edits.Dequeue();
                }
            }
        }
    }

    private async Task DrainAsync(Guid id)
    {
        while (TryTake(id, out var edit))
        {
            try
            {
                var motion = await motions.AtHandAsync(await takes.GetAsync(id, stop.Token));
                if (edit is null)
                {
                    await LongRunningTask.RunAsync(() => Rehearse(motion));
                }
                else
                {
                    var worked = Stopwatch.StartNew();
                    motions.Retouch(id, motion, edit.After.Revision, await LongRunningTask.RunAsync(() =>
                        Solve(motion, edit.After.ToAnnotations(), edit.Subject.Annotation)));
                    await Task.Delay(IsFull(id) ? worked.Elapsed * RestInFlood : TimeSpan.Zero, stop.Token);
                }
            }
            catch (Exception error) when (error is NotFoundException or ConflictException or OperationCanceledException)
            {
                // The take has no motion to retouch, or the server is stopping.
            }
            catch (Exception error)
            {
                LogFailure(id, error);
            }
        }
    }

    private bool TryTake(Guid take, out Edit? edit)
    {
        lock (lanes)
        {
            return lanes[take].Edits.TryDequeue(out edit) || !lanes.Remove(take);
        }
    }

    private bool IsFull(Guid take)
    {
        lock (lanes)
        {
            return lanes[take].Edits.Count == LongestLane;
        }
    }

    private Retouch Solve(LoadedMotion motion, IReadOnlyList<Annotation> all, Annotation edit) =>
        priority.Hold(() => Retouching.Solve(motion.Draft, motion.Carries.Attach(all), edit, motion.Likenesses, DepthNetwork.Shared, stop.Token));

    /// <summary>Does beforehand what would slow the first click: the take's likeness, and once for all takes the network and the JIT.</summary>
    private bool Rehearse(LoadedMotion motion)
    {
        Array.ForEach(Enum.GetValues<BodyHalf>(), half => motion.Likenesses[0].Value.Covered(0, half));
        if (!hasRehearsed)
        {
            var click = new DepthClick { Frame = motion.Motion.Times.Count / 2, Bone = Joint.LeftForeArm, Direction = DepthDirection.Toward, LookAlikes = true };
            hasRehearsed = Solve(motion, [click], click).Poses.Count > 0;
        }

        return hasRehearsed;
    }

    [LoggerMessage(LogLevel.Error, "The local solve of an edit of take {Id} failed")]
    private partial void LogFailure(Guid id, Exception error);
}
