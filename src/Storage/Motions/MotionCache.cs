using MocapWeb.Domain;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage.Motions;

/// <summary>The motions of the takes last used. The row says whether one is out of date, so another process may have written the next.</summary>
public sealed class MotionCache(DataFolder data)
{
    /// <summary>An hour at 60 frames a second, or about 600 MB.</summary>
    private const int MostFrames = 216_000;

    /// <summary>What a short take is counted as, which bounds their number.</summary>
    private const int FewestFrames = 2_000;

    private readonly RecentTakes<Slot> slots = new(MostFrames, () => new());

    /// <summary>Somebody has opened a take, and may be about to edit it.</summary>
    public event Action<Guid>? Expected;

    /// <summary>The local solve of the edit of some revision.</summary>
    public event Action<Guid, int, Retouch>? Retouched;

    public void Expect(Guid take) => Expected?.Invoke(take);

    /// <exception cref="ConflictException">The take has no motion.</exception>
    public Task<LoadedMotion> LatestAsync(Take take)
    {
        var solved = take.SolvedRevision ?? throw new ConflictException(take.Status switch
        {
            TakeStatus.Failed => $"This take failed, so it has no motion. {take.Error}",
            TakeStatus.Cancelled => "This take was cancelled before it had a motion. Retry it.",
            _ => "This take has no motion yet. Wait until its status is done.",
        });
        var slot = SlotOf(take);
        lock (slot)
        {
            var wanted = (take.Captures, solved);
            if (slot.Loading is null or { IsFaulted: true } || slot.LoadingFor.CompareTo(wanted) < 0)
            {
                (slot.LoadingFor, slot.Loading) = (wanted, Task.Run(() => Load(take, slot)));
            }

            return slot.Loading;
        }
    }

    /// <summary>Makes do with an earlier motion of the same capture while the latest loads, which for a long take is slow.</summary>
    public Task<LoadedMotion> AtHandAsync(Take take) =>
        LatestAsync(take) is { IsCompleted: false } && SlotOf(take).Loaded is { } loaded && loaded.Capture == take.Captures
            ? Task.FromResult(loaded)
            : LatestAsync(take);

    public void Retouch(Guid take, LoadedMotion motion, int revision, Retouch retouch)
    {
        motion.Draft = retouch.ApplyTo(motion.Draft);
        Retouched?.Invoke(take, revision, retouch);
    }

    private Slot SlotOf(Take take) => slots.Use(take.Id, Math.Max(take.FrameCount ?? 0, FewestFrames));

    private LoadedMotion Load(Take take, Slot slot)
    {
        var folder = data.MotionFolderOf(take);
        var solution = folder.ReadSolution();
        if (solution is null && (folder = data.FolderOf(take.Id)).ReadSolution() is { } newest && newest.Capture > take.Captures)
        {
            // A retry has finished since the row was read, and has taken the row's folder away.
            solution = newest;
        }

        return slot.Loaded = solution is null
            ? throw new ConflictException("This take's motion is missing or damaged. Retry the take.")
            : new LoadedMotion(solution, slot.Loaded) { Carries = folder.ReadCarries() };
    }

    private sealed class Slot
    {
        public (int Capture, int Revision) LoadingFor { get; set; }
        public Task<LoadedMotion>? Loading { get; set; }
        public LoadedMotion? Loaded { get; set; }
    }
}
