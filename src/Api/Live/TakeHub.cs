using Microsoft.AspNetCore.SignalR;
using MocapWeb.Api.People;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Storage;
using MocapWeb.Storage.Motions;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Api.Live;

/// <summary>Only announces changes, and who is looking where. A client that reconnects joins again and reloads what it shows.</summary>
internal sealed class TakeHub(TakeStore takes, MotionCache motions, Presences presences, TakeAnnouncer announcer) : Hub
{
    public static string GroupOf(Guid take) => $"take:{take}";

    /// <returns>Who is there now, the caller included.</returns>
    public async Task<Presence[]> Join(Guid takeId)
    {
        _ = await takes.FindAsync(takeId, Context.ConnectionAborted) ?? throw new HubException(NotFoundException.Take.Message);
        await Groups.AddToGroupAsync(Context.ConnectionId, GroupOf(takeId));
        Show(takeId, presences.Find(takeId, Context.ConnectionId) ?? new(Context.ConnectionId, Context.GetHttpContext()!.Person(), 0, null));
        motions.Expect(takeId);
        return presences.In(takeId);
    }

    public Task Leave(Guid takeId)
    {
        Hide(takeId);
        return Groups.RemoveFromGroupAsync(Context.ConnectionId, GroupOf(takeId));
    }

    public void Point(Guid takeId, Pointer? pointer)
    {
        var presence = presences.Find(takeId, Context.ConnectionId) ?? throw new HubException("Join the take first.");
        Show(takeId, pointer is { Frame: >= 0 } && (pointer.Selection is null || Enum.IsDefined(typeof(Joint), pointer.Selection))
            ? presence with { Frame = pointer.Frame, Selection = pointer.Selection }
            : throw new HubException("frame must be 0 or more, and selection a joint's name or null."));
    }

    public override Task OnDisconnectedAsync(Exception? exception)
    {
        Array.ForEach(presences.TakesOf(Context.ConnectionId), Hide);
        return Task.CompletedTask;
    }

    private void Show(Guid take, Presence presence)
    {
        presences.Set(take, presence);
        announcer.Tell(take, "present", presence);
    }

    private void Hide(Guid take)
    {
        if (presences.Remove(take, Context.ConnectionId))
        {
            announcer.Tell(take, "absent", Context.ConnectionId);
        }
    }
}
