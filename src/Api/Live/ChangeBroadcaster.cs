using System.Threading.Channels;
using Microsoft.AspNetCore.SignalR;
using MocapWeb.Api.Annotations;
using MocapWeb.Api.Exports;
using MocapWeb.Api.Takes;
using MocapWeb.Storage;
using MocapWeb.Storage.Accounts;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Motions;
using MocapWeb.Storage.Takes;
using StackExchange.Redis;
using Role = MocapWeb.Storage.Accounts.Role;

namespace MocapWeb.Api.Live;

/// <summary>
/// Passes this process's changes to the hub through a queue, so that a slow browser holds up no job and no request,
/// and what happens while Redis is away is told when it is back.
/// </summary>
internal sealed partial class ChangeBroadcaster(
    TakeStore takes, AnnotationStore annotations, MotionCache motions, MemberStore members,
    IHubContext<TakeHub> hub, ILogger<ChangeBroadcaster> logger) : BackgroundService
{
    private const int LongestQueue = 2000;

    private static readonly TimeSpan RetryAfter = TimeSpan.FromMilliseconds(500);

    private readonly Channel<Func<CancellationToken, Task>> messages =
        Channel.CreateBounded<Func<CancellationToken, Task>>(new BoundedChannelOptions(LongestQueue) { FullMode = BoundedChannelFullMode.DropOldest });

    /// <summary>Sends to those who have joined a take.</summary>
    public void Tell(Guid take, string method, object argument) => Post(ct => hub.Clients.Group(HubGroups.In(take)).SendAsync(method, take, argument, ct));

    /// <summary>To an account that is no longer a member, the take is gone.</summary>
    public void TellLoss(Guid take, Guid account) => Post(ct => hub.Clients.Group(HubGroups.Of(account)).SendAsync("takeDeleted", take, ct));

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        takes.Changed += take => Post(ct => TellChangeAsync(take, ct));
        takes.Deleted += (id, accounts) =>
            Post(ct => hub.Clients.Groups([HubGroups.OwnersOfAll, .. accounts.Select(HubGroups.Of)]).SendAsync("takeDeleted", id, ct));
        takes.QueueChanged += () => Post(ct => hub.Clients.All.SendAsync("queueChanged", ct));
        annotations.Edited += edit => Tell(edit.TakeId, "annotated", new AnnotatedMessage(
            edit.After.Revision, edit.IsAddition ? AnnotationResource.Of(edit.Subject) : null, edit.IsAddition ? null : edit.Subject.Id, edit.Overruled()));
        motions.Retouched += (take, revision, retouch) =>
            Tell(take, "retouched", new RetouchedMessage(revision, retouch.FirstFrame, PackedPoses.Of(retouch.Poses)));
        return base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (var send in messages.Reader.ReadAllAsync(stoppingToken))
        {
            for (var tries = 0; !await TrySendAsync(send, isFirstTry: tries == 0, stoppingToken); tries++)
            {
                await Task.Delay(RetryAfter, stoppingToken);
            }
        }
    }

    private void Post(Func<CancellationToken, Task> send) => messages.Writer.TryWrite(send);

    /// <summary>False if it is worth another try.</summary>
    private async Task<bool> TrySendAsync(Func<CancellationToken, Task> send, bool isFirstTry, CancellationToken ct)
    {
        try
        {
            await send(ct);
            return true;
        }
        catch (Exception error) when (!ct.IsCancellationRequested)
        {
            if (isFirstTry)
            {
                LogTrouble(error.GetBaseException().Message);
            }

            return error is not (RedisConnectionException or RedisTimeoutException) && !error.MeansDatabaseIsAway();
        }
    }

    private async Task TellChangeAsync(Take take, CancellationToken ct)
    {
        var audiences = (await members.ListAsync([take.Id], ct)).Select(member => (member.Role, Group: HubGroups.Of(member.AccountId)))
            .Append((Role: Role.Owner, Group: HubGroups.OwnersOfAll));
        foreach (var role in audiences.GroupBy(audience => audience.Role, audience => audience.Group))
        {
            await hub.Clients.Groups([.. role]).SendAsync("takeChanged", TakeResource.Of(take, role.Key), ct);
        }
    }

    [LoggerMessage(LogLevel.Warning, "A live update could not be sent: {Cause}")]
    private partial void LogTrouble(string cause);
}
