using System.CommandLine;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Hosting;
using MocapWeb.Worker;

namespace MocapWeb.Cli.Serve;

internal sealed class WorkerCommand : Command
{
    private readonly Option<string> urls = new("--urls")
    {
        Description = "Where to answer /healthz, /livez and /metrics, to anybody",
        HelpName = "URL",
        DefaultValueFactory = _ => "http://127.0.0.1:0",
    };

    public WorkerCommand()
        : base("worker", "Process the uploads and edits of a team's server")
    {
        Array.ForEach([urls, .. Deployment.Options], Add);
        SetAction(WorkAsync);
    }

    private async Task WorkAsync(ParseResult arguments, CancellationToken ct)
    {
        var addresses = ListenAddresses.Parse(arguments.GetRequiredValue(urls));
        using var deployment = Deployment.Open(arguments, mustBeTeam: true);
        await using var app = deployment.Build(services => services.AddWorker());
        app.MapPrometheusScrapingEndpoint();
        await Deployment.StartAsync(app, addresses, ct);

        Console.WriteLine($"MocapWeb's worker reports its health at {string.Join(" and ", app.Urls)}");
        Console.WriteLine($"Takes are kept in {deployment.Folder.Root}. Press Ctrl+C to stop.");
        await app.WaitForShutdownAsync(ct);
    }
}
