using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace MocapWeb.Cli.Tests.Harness;

/// <summary>A real <c>mocapweb serve</c> process on a free loopback port.</summary>
public sealed class Server : IDisposable
{
    /// <summary>Only turns a hang into a failure.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);

    public const string Takes = "/api/v1/takes";

    private readonly Process process;
    private readonly Task<string> log;

    private Server(Process process, Uri address) =>
        (this.process, log, Http) = (process, process.StandardOutput.ReadToEndAsync(), new HttpClient { BaseAddress = address });

    public HttpClient Http { get; }

    /// <summary>Serves the folder's <c>data</c> and <c>page</c>.</summary>
    public static async Task<Server> StartAsync(Folder folder, params string[] arguments)
    {
        var process = Process.Start(new ProcessStartInfo("dotnet", [Folder.Program, "--urls", "http://127.0.0.1:0", "--data", "data", .. arguments])
        {
            WorkingDirectory = folder.Path,
            RedirectStandardOutput = true,
            Environment = { ["MOCAPWEB_PAGE"] = folder["page"] },
        })!;
        var greeting = await process.StandardOutput.ReadLineAsync().WaitAsync(Patience);
        Assert.StartsWith("MocapWeb is at ", greeting, StringComparison.Ordinal);
        return new Server(process, new Uri(greeting!.Split(' ')[^1]));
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
        PollAsync(address, take => take.Text("status") is not ("queued" or "running") || condition?.Invoke(take) == true);

    /// <summary>The take once its motion holds every edit, or never will.</summary>
    public Task<JsonNode> SettleAsync(string address) =>
        PollAsync(address, take => take.Text("solvedRevision") == take.Text("revision") || (take["settleError"] ?? take["error"]) is not null);

    public async Task<JsonNode> PollAsync(string address, Func<JsonNode, bool> condition)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (true)
        {
            if (await GetAsync(address) is var answer && condition(answer))
            {
                return answer;
            }

            await Task.Delay(100, patience.Token);
        }
    }

    public async Task<(int ExitCode, string Log)> SignalAsync(string signal)
    {
        using var kill = Process.Start("sh", ["-c", $"kill -s {signal} {process.Id.ToString(CultureInfo.InvariantCulture)}"]);
        await process.WaitForExitAsync().WaitAsync(Patience);
        return (process.ExitCode, await log);
    }

    public void Dispose()
    {
        Http.Dispose();
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }
}
