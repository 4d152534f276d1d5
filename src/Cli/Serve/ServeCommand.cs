using System.CommandLine;
using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Hosting;
using MocapWeb.Api;
using MocapWeb.Api.Access;
using MocapWeb.Domain;
using MocapWeb.Worker;

namespace MocapWeb.Cli.Serve;

internal sealed class ServeCommand : Command
{
    private readonly Option<string> urls = new("--urls")
    {
        Description = "Where to listen; separate several addresses with semicolons. Any but loopback turns accounts on.",
        HelpName = "URL",
        DefaultValueFactory = _ => "http://127.0.0.1:5080",
    };

    private readonly Option<int> uploadLimit = new("--upload-limit")
    {
        Description = "The largest upload, in megabytes",
        HelpName = "MB",
        DefaultValueFactory = _ => 20_000,
    };

    private readonly Option<bool> accounts = new("--accounts") { Description = "Ask for a sign-in even on loopback" };
    private readonly Option<bool> newAdmin = new("--new-admin") { Description = "Turn accounts on, and print a link that makes another administrator" };
    private readonly Setting publicUrl = new("--public-url", "URL", "Where browsers reach this server through a proxy; turns accounts on");
    private readonly Setting proxies = new("--proxies", "NETWORKS", "Proxies besides loopback whose X-Forwarded-For is believed, as 10.0.0.0/8;…");

    public ServeCommand()
        : base("serve", "Serve the page and the API and, unless it is a team's, process uploads")
    {
        Array.ForEach([urls, uploadLimit, accounts, newAdmin, publicUrl, proxies, .. Deployment.Options], Add);
        SetAction(ServeAsync);
    }

    /// <summary>The one place where storage, the worker and the API are put together.</summary>
    public static WebApplication Build(Deployment deployment, ApiOptions options)
    {
        var app = deployment.Build(services => (deployment.IsTeam ? services : services.AddWorker()).AddQuickAnswers().AddApi(options));
        app.MapApi();
        app.MapJobs().Allow(Rule.Administrator);
        app.MapPrometheusScrapingEndpoint().Allow(Rule.Administrator);
        return app;
    }

    public ApiOptions ReadOptions(ParseResult arguments) => new()
    {
        PageFolder = Environment.GetEnvironmentVariable("MOCAPWEB_PAGE") ?? Path.Join(AppContext.BaseDirectory, "page"),
        UploadLimitMegabytes = arguments.GetValue(uploadLimit) is > 0 and var limit ? limit : throw new BadInputException("--upload-limit must be 1 or more."),
        HasAccounts = arguments.GetValue(accounts) || arguments.GetValue(newAdmin) || publicUrl.In(arguments) is not null || !Addresses(arguments).AreLoopback,
        PublicUrl = publicUrl.In(arguments) is not { } text ? null
            : Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", PathAndQuery: "/" } ? url
            : throw new BadInputException("--public-url must be an address with no path, such as https://mocap.example.org."),
        Proxies =
        [
            .. (proxies.In(arguments)?.Split(';', StringSplitOptions.TrimEntries) ?? []).Select(each =>
                IPNetwork.TryParse(each, out var network)
                    ? network
                    : throw new BadInputException("--proxies must be networks such as 10.0.0.0/8 or 10.1.2.3/32.")),
        ],
    };

    private ListenAddresses Addresses(ParseResult arguments) => ListenAddresses.Parse(arguments.GetRequiredValue(urls));

    private async Task ServeAsync(ParseResult arguments, CancellationToken ct)
    {
        var options = ReadOptions(arguments);
        using var deployment = Deployment.Open(arguments, mustBeTeam: false);
        await using var app = Build(deployment, options);
        await Deployment.StartAsync(app, Addresses(arguments), ct);

        Console.WriteLine($"MocapWeb is at {string.Join(" and ", app.Urls)}");
        Console.WriteLine($"Takes are kept in {deployment.Folder.Root}{(deployment.IsTeam ? ", and wait there for mocapweb worker" : "")}. Press Ctrl+C to stop.");
        if (options.HasAccounts
            && await app.Services.MakeSetupLinkAsync(
                options.PublicUrl ?? ListenAddresses.ToVisit(app.Urls.First()), arguments.GetValue(newAdmin), ct) is { } link)
        {
            Console.WriteLine($"To become its administrator, open this link, which works once: {link}");
        }

        await app.WaitForShutdownAsync(ct);
    }
}
