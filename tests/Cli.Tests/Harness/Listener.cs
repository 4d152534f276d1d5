using System.Text.Json.Nodes;
using System.Threading.Channels;
using Microsoft.AspNetCore.Http.Connections.Client;
using Microsoft.AspNetCore.SignalR.Client;

namespace MocapWeb.Cli.Tests.Harness;

/// <summary>A real SignalR client, which keeps what it hears.</summary>
public sealed class Listener : IAsyncDisposable
{
    private readonly Dictionary<string, Channel<JsonNode>> heard = [];
    private readonly TaskCompletionSource closed = new();

    private Listener(HubConnection hub)
    {
        Hub = hub;
        hub.Closed += _ => Task.FromResult(closed.TrySetResult());
        var queue = heard["queueChanged"] = Channel.CreateUnbounded<JsonNode>();
        hub.On("queueChanged", () => queue.Writer.TryWrite(new JsonObject()));
        foreach (var method in new[] { "takeChanged", "takeDeleted" })
        {
            var messages = heard[method] = Channel.CreateUnbounded<JsonNode>();
            hub.On<JsonNode>(method, message => messages.Writer.TryWrite(message));
        }

        foreach (var method in new[] { "present", "absent", "annotated", "commented", "uncommented", "marked", "retouched" })
        {
            var messages = heard[method] = Channel.CreateUnbounded<JsonNode>();
            hub.On<string, JsonNode>(method, (_, message) => messages.Writer.TryWrite(message));
        }
    }

    public HubConnection Hub { get; }

    public static async Task<Listener> ConnectAsync(Server server, string query = "", Action<HttpConnectionOptions>? configure = null)
    {
        var listener = new Listener(new HubConnectionBuilder()
            .WithUrl(new Uri(server.Http.BaseAddress!, $"/hubs/takes{query}"), configure ?? (_ => { })).Build());
        await StartAsync(listener.Hub);
        return listener;
    }

    /// <summary>The handshake ends before the hub has put a client in its groups; the answer to a call comes after.</summary>
    public static async Task StartAsync(HubConnection hub)
    {
        await hub.StartAsync();
        await hub.InvokeAsync("Leave", Guid.Empty);
    }

    public Task<JsonArray> JoinAsync(string address) => Hub.InvokeAsync<JsonArray>("Join", Path.GetFileName(address));

    /// <summary>The next message of a kind that meets a condition; those before it are passed over.</summary>
    public Task<JsonNode> NextAsync(string method, Func<JsonNode, bool>? condition = null) =>
        heard[method].Reader.ReadAllAsync().FirstAsync(condition ?? (_ => true)).AsTask().WaitAsync(Server.Patience);

    public Task ClosedAsync() => closed.Task.WaitAsync(Server.Patience);

    public ValueTask DisposeAsync() => Hub.DisposeAsync();
}
