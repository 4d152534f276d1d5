using System.Threading.Channels;
using Microsoft.AspNetCore.SignalR;
using MocapWeb.Api.Takes;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Api.Live;

/// <summary>Passes the store's changes to the hub through a queue, so that a slow browser holds up no job and no request.</summary>
internal sealed class TakeAnnouncer(TakeStore takes, IHubContext<TakeHub> hub) : BackgroundService
{
    private readonly Channel<(string Method, object Argument)> messages = Channel.CreateUnbounded<(string, object)>();

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        takes.Changed += take => messages.Writer.TryWrite(("takeChanged", TakeResource.Of(take)));
        takes.Deleted += id => messages.Writer.TryWrite(("takeDeleted", id));
        return base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (var (method, argument) in messages.Reader.ReadAllAsync(stoppingToken))
        {
            await hub.Clients.All.SendAsync(method, argument, stoppingToken);
        }
    }
}
