using MocapWeb.Domain;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Tracks;
using MocapWeb.Storage.Files;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Worker.Stages;

/// <summary>Runs the pipeline over all the views in a take's folder, and keeps each stage's result there.</summary>
/// <param name="options">With the annotations.</param>
internal sealed class StoredTake(TakeFolder folder, CaptureOptions options, CapturePipeline pipeline)
{
    private readonly StoredView[] views = [.. Enumerable.Range(0, options.ViewCount).Select(view =>
        new StoredView(folder, new(options, view, options.ViewCount), pipeline.ForView(view, options.ViewCount)))];

    /// <param name="previewed">Called with each view that has a preview.</param>
    public async Task<Track[]> PrepareAsync(Func<int, Task> previewed, CancellationToken ct)
    {
        foreach (var view in views)
        {
            await view.CheckAsync(ct);
        }

        var tracks = new Track[views.Length];
        foreach (var (index, view) in views.Index())
        {
            tracks[index] = await view.PrepareAsync(() => previewed(index), ct);
        }

        return tracks;
    }

    /// <summary>For a take that came with its motion.</summary>
    public async Task PreviewAsync(Func<int, Task> previewed, CancellationToken ct)
    {
        foreach (var (index, view) in views.Index())
        {
            await view.PreviewAloneAsync(() => previewed(index), ct);
        }
    }

    public async Task<Motion> SolveAsync(Track[] tracks, CancellationToken ct) =>
        await pipeline.SolveAndLookAgainAsync([.. views.Select(view => view.Files)], tracks, await CarryAsync(tracks, ct), folder.WriteTrack, ct);

    /// <summary>Solves again from the stored tracks.</summary>
    /// <param name="tracker">The version of the one that made them, if it is known.</param>
    public async Task<Motion> SettleAsync(string? tracker, CancellationToken ct)
    {
        var tracks = new Track[views.Length];
        foreach (var (index, view) in views.Index())
        {
            tracks[index] = await view.RefreshAsync(ct);
        }

        return await pipeline.SolveAsync(tracks, await CarryAsync(tracks, ct), tracker, ct);
    }

    /// <summary>The options with their drags carried through the videos. Only a drag that is new is matched.</summary>
    private async Task<CaptureOptions> CarryAsync(Track[] tracks, CancellationToken ct)
    {
        var carries = folder.ReadCarries();
        foreach (var (index, view) in views.Index())
        {
            if (await carries.CompleteAsync(index, view.Files, options.Footage.ForView(index), tracks[index], options.Annotations, ct))
            {
                folder.WriteCarries(carries);
            }
        }

        return options with { Annotations = carries.Attach(options.Annotations) };
    }
}
