using System.Collections.Concurrent;
using Microsoft.AspNetCore.Connections.Features;
using Microsoft.AspNetCore.SignalR;
using MocapWeb.Api.Access;
using MocapWeb.Storage;
using MocapWeb.Storage.Accounts;
using StackExchange.Redis;

namespace MocapWeb.Api.Live;

/// <summary>
/// Closes this process's connections that have lost their right, as the database says and not as any message does, and those
/// that may have missed something while Redis was away. Each is free to connect again, and then passes the gate again.
/// </summary>
internal sealed class ConnectionWatch(
    CredentialStore credentials, MemberStore members, Presences presences, IHostApplicationLifetime host, IConnectionMultiplexer? redis = null)
    : BackgroundService
{
    private static readonly TimeSpan Every = TimeSpan.FromSeconds(1);

    private readonly ConcurrentDictionary<string, (Credential? Credential, Action Close)> connections = [];

    public void Add(HubCallerContext connection)
    {
        connections[connection.ConnectionId] =
            (connection.GetHttpContext()!.Credential(), connection.Features.Get<IConnectionLifetimeNotificationFeature>()!.RequestClose);

        // SignalR closes its connections once, as the server begins to stop. A page that is back at once would hold it up for 30 s.
        if (host.ApplicationStopping.IsCancellationRequested)
        {
            connection.Abort();
        }
    }

    public void Remove(string connection) => connections.TryRemove(connection, out _);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        redis?.ConnectionRestored += (_, restored) =>
        {
            if (restored.ConnectionType == ConnectionType.Subscription)
            {
                connections.Values.ToList().ForEach(connection => connection.Close());
            }
        };
        while (true)
        {
            await Task.Delay(Every, stoppingToken);
            try
            {
                await CloseUnfitAsync(stoppingToken);
            }
            catch (Exception error) when (error.MeansDatabaseIsAway())
            {
                // Nobody's rights can change meanwhile.
            }
        }
    }

    private async Task CloseUnfitAsync(CancellationToken ct)
    {
        var open = connections
            .Where(entry => entry.Value.Credential is not null)
            .Select(entry => (Credential: entry.Value.Credential!, entry.Value.Close, Takes: presences.TakesOf(entry.Key)))
            .ToList();
        if (open.Count == 0)
        {
            return;
        }

        var valid = await credentials.RefreshAsync([.. open.Select(connection => connection.Credential.Id)], ct);
        var memberships = (await members.ListAsync([.. open.SelectMany(connection => connection.Takes).Distinct()], ct))
            .Select(member => (member.AccountId, member.TakeId)).ToHashSet();
        foreach (var (credential, close, takes) in open)
        {
            var account = credential.Account;
            if (valid.GetValueOrDefault(credential.Id)?.Account.IsAdmin != account.IsAdmin
                || !takes.All(take => account.IsAdmin || memberships.Contains((account.Id, take))))
            {
                close();
            }
        }
    }
}
