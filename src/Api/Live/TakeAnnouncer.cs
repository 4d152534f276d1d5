using System.Threading.Channels;
using Microsoft.AspNetCore.SignalR;
using MocapWeb.Api.Annotations;
using MocapWeb.Api.Exports;
using MocapWeb.Api.Takes;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Motions;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Api.Live;

/// <summary>Passes this process's changes to the hub through a queue, so that a slow browser holds up no job and no request.</summary>
internal sealed class TakeAnnouncer(TakeStore takes, AnnotationStore annotations, MotionCache motions, IHubContext<TakeHub> hub) : BackgroundService
{
    private readonly Channel<Func<CancellationToken, Task>> messages = Channel.CreateUnbounded<Func<CancellationToken, Task>>();

    /// <summary>Sends to those who have joined a take.</summary>
    public void Tell(Guid take, string method, object argument) =>
        messages.Writer.TryWrite(ct => hub.Clients.Group(TakeHub.GroupOf(take)).SendAsync(method, take, argument, ct));

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        takes.Changed += take => messages.Writer.TryWrite(ct => hub.Clients.All.SendAsync("takeChanged", TakeResource.Of(take), ct));
        takes.Deleted += id => messages.Writer.TryWrite(ct => hub.Clients.All.SendAsync("takeDeleted", id, ct));
        annotations.Edited += edit => Tell(edit.TakeId, "annotated", new
        {
            edit.After.Revision,
            Added = edit.IsAddition ? AnnotationResource.Of(edit.Subject) : null,
            Removed = edit.IsAddition ? (Guid?)null : edit.Subject.Id,
            Overruled = edit.Overruled(),
        });
        motions.Retouched += (take, revision, retouch) =>
            Tell(take, "retouched", new { Revision = revision, retouch.FirstFrame, Poses = PackedPoses.Of(retouch.Poses) });
        return base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (var send in messages.Reader.ReadAllAsync(stoppingToken))
        {
            await send(stoppingToken);
        }
    }
}
