using System.ComponentModel;
using MocapWeb.Api.Access;
using MocapWeb.Storage.Accounts;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Api.Takes;

internal static class QueueRoutes
{
    public static void MapQueue(this RouteGroupBuilder api) => api.MapGet("/queue", GetAsync).WithTags("Takes").WithSummary("Get the places in the queue");

    private static async Task<QueueResource> GetAsync(TakeStore takes, MemberStore members, HttpContext context)
    {
        Guid[] waiting = [.. (await takes.ListBusyAsync(context.RequestAborted)).Where(take => take.Awaits == TakeWork.Capture).Select(take => take.Id)];
        var seen = context.ConfinedTo() is { } account
            ? (await members.ListAsync(waiting, context.RequestAborted))
                .Where(member => member.AccountId == account).Select(member => member.TakeId).ToHashSet()
            : [.. waiting];
        return new(waiting.Length, waiting.Index().Where(place => seen.Contains(place.Item)).ToDictionary(place => place.Item, place => place.Index + 1));
    }
}

internal sealed record QueueResource(
    [property: Description("Everybody's queued takes.")] int Waiting,
    [property: Description("Of the caller's, by id; 1 is next.")] Dictionary<Guid, int> Positions);
