using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using MocapWeb.Cluster;

namespace MocapWeb.Cli.Tests.Harness;

/// <summary>A real <c>mocapweb serve</c> or <c>worker</c> process on a free loopback port.</summary>
public sealed class Server : IDisposable
{
    /// <summary>Only turns a hang into a failure.</summary>
    public static readonly TimeSpan Patience = Node.Patience;

    public const string Takes = "/api/v1/takes";

    private Server(Node node, Uri address) => (Node, Http) = (node, new HttpClient { BaseAddress = address });

    public Node Node { get; }

    public HttpClient Http { get; }

    /// <summary>Serves the folder's <c>data</c> and <c>page</c>.</summary>
    public static Task<Server> StartAsync(Folder folder, params string[] arguments) =>
        LaunchAsync(folder, ["env", "MOCAPWEB_PAGE=page", .. Node.MocapWeb, .. arguments]);

    public static async Task<Server> LaunchAsync(Folder folder, string[] command)
    {
        var node = new Node(folder.Path, [.. command, "--urls", "http://127.0.0.1:0", "--data", "data"]);
        try
        {
            return new Server(node, await node.AddressAsync());
        }
        catch
        {
            node.Dispose();
            throw;
        }
    }

    /// <summary>All that a server printed before it gave up starting.</summary>
    public static async Task<string> RefusalAsync(Folder folder, string[] command)
    {
        using var node = new Node(folder.Path, [.. command, "--urls", "http://127.0.0.1:0", "--data", "data"]);
        await Assert.ThrowsAsync<InvalidOperationException>(node.AddressAsync);
        Assert.Equal(1, await node.ExitAsync());
        return node.Log.Trim();
    }

    public static async Task<T> UntilAsync<T>(Func<Task<T>> ask, Func<T, bool> condition)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (true)
        {
            if (await ask() is var answer && condition(answer))
            {
                return answer;
            }

            await Task.Delay(100, patience.Token);
        }
    }

    public static MultipartFormDataContent Form(string video, string fileName = "clip.mp4") =>
        new() { { new StreamContent(File.OpenRead(video)), "video", fileName } };

    /// <returns>The take's address.</returns>
    public async Task<string> UploadAsync(string video, string fileName = "clip.mp4")
    {
        using var form = Form(video, fileName);
        var response = await Http.PostAsync(Takes, form);
        Assert.Equal(HttpStatusCode.Accepted, response.StatusCode);
        return response.Headers.Location!.OriginalString;
    }

    public async Task<JsonNode> GetAsync(string address) => (await Http.GetFromJsonAsync<JsonNode>(address))!;

    /// <summary>The take once the condition holds, or once it has ended.</summary>
    public Task<JsonNode> WaitAsync(string address, Func<JsonNode, bool>? condition = null) =>
        UntilAsync(() => GetAsync(address), take => take.Text("status") is not ("queued" or "running") || condition?.Invoke(take) == true);

    /// <summary>The take once its motion holds every edit, or never will.</summary>
    public Task<JsonNode> SettleAsync(string address) =>
        UntilAsync(() => GetAsync(address), take => take.Text("solvedRevision") == take.Text("revision") || (take["settleError"] ?? take["error"]) is not null);

    /// <summary>The take once it has its body, or has failed. Until then its row changes unasked.</summary>
    public Task<JsonNode> FittedAsync(string address) =>
        UntilAsync(() => GetAsync(address), take => take["error"] is not null || (take.Text("status") == "done" && take["bodyVersion"] is not null));

    public async Task<(int ExitCode, string Log)> SignalAsync(string signal) => (await Node.SignalAsync(signal), Node.Log);

    public void Dispose()
    {
        Http.Dispose();
        Node.Dispose();
    }
}
