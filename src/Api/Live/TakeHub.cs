using Microsoft.AspNetCore.SignalR;
using MocapWeb.Api.Access;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Storage;
using MocapWeb.Storage.Accounts;
using MocapWeb.Storage.Motions;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Api.Live;

/// <summary>Only announces changes, and who is looking where. A client that reconnects joins again and reloads what it shows.</summary>
internal sealed class TakeHub(
    TakeStore takes, MemberStore members, MotionCache motions, Presences presences, ConnectionWatch watch, ChangeBroadcaster broadcaster) : Hub
{
    private HttpContext Http => Context.GetHttpContext()!;

    public override Task OnConnectedAsync()
    {
        watch.Add(Context);
        return Groups.AddToGroupAsync(Context.ConnectionId, Http.ConfinedTo() is { } account ? HubGroups.Of(account) : HubGroups.OwnersOfAll);
    }

    /// <returns>Who is there now, the caller included.</returns>
    public async Task<Presence[]> Join(Guid takeId)
    {
        if (await takes.FindAsync(takeId, Context.ConnectionAborted) is null
            || (Http.Credential() is { } credential && await members.RoleOfAsync(credential.Account, takeId, Context.ConnectionAborted) is null))
        {
            throw new HubException(NotFoundException.Take.Message);
        }

        var presence = presences.Find(takeId, Context.ConnectionId) ?? new(Context.ConnectionId, Http.Person(), 0, null);
        await Groups.AddToGroupAsync(Context.ConnectionId, HubGroups.In(takeId));
        Show(takeId, presence);
        motions.Expect(takeId);
        return presences.In(takeId);
    }

    public Task Leave(Guid takeId)
    {
        Hide(takeId);
        return Groups.RemoveFromGroupAsync(Context.ConnectionId, HubGroups.In(takeId));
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
        watch.Remove(Context.ConnectionId);
        Array.ForEach(presences.TakesOf(Context.ConnectionId), Hide);
        return Task.CompletedTask;
    }

    private void Show(Guid take, Presence presence)
    {
        presences.Set(take, presence);
        broadcaster.Tell(take, "present", presence);
    }

    private void Hide(Guid take)
    {
        if (presences.Remove(take, Context.ConnectionId))
        {
            broadcaster.Tell(take, "absent", Context.ConnectionId);
        }
    }
}
