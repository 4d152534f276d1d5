using System.CommandLine;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MocapWeb.Api;
using MocapWeb.Domain;
using MocapWeb.Storage;
using MocapWeb.Storage.Files;
using MocapWeb.Worker;

namespace MocapWeb.Cli.Serve;

/// <summary>The one place where storage, the worker and the API are put together.</summary>
internal sealed class ServeCommand : Command
{
    private readonly Option<string> urls = new("--urls")
    {
        Description = "Where to listen; separate several addresses with semicolons",
        HelpName = "URL",
        DefaultValueFactory = _ => "http://127.0.0.1:5080",
    };

    private readonly Option<string> data = new("--data")
    {
        Description = "The folder that keeps the takes",
        HelpName = "DIR",
        DefaultValueFactory = _ => Path.Join(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "mocapweb"),
    };

    private readonly Option<int> uploadLimit = new("--upload-limit")
    {
        Description = "The largest upload, in megabytes",
        HelpName = "MB",
        DefaultValueFactory = _ => 20_000,
    };

    public ServeCommand()
        : base("serve", "Serve the page and the API, and process uploads")
    {
        Add(urls);
        Add(data);
        Add(uploadLimit);
        SetAction(ServeAsync);
    }

    private async Task ServeAsync(ParseResult arguments, CancellationToken ct)
    {
        var addresses = ListenAddresses.Parse(arguments.GetRequiredValue(urls));
        var options = new ApiOptions
        {
            PageFolder = Environment.GetEnvironmentVariable("MOCAPWEB_PAGE") ?? Path.Join(AppContext.BaseDirectory, "page"),
            UploadLimitMegabytes = arguments.GetValue(uploadLimit) is > 0 and var limit
                ? limit
                : throw new BadInputException("--upload-limit must be 1 or more."),
        };

        using var folder = DataFolder.Open(arguments.GetRequiredValue(data));
        var builder = CreateBuilder();
        builder.Services.AddStorage(folder).AddWorker().AddApi(options);

        await using var app = builder.Build();
        app.MapApi();
        await app.Services.MigrateStorageAsync(ct);
        await addresses.ListenAsync(app, ct);

        Console.WriteLine($"MocapWeb is at {string.Join(" and ", app.Urls)}");
        Console.WriteLine($"Takes are kept in {folder.Root}. Press Ctrl+C to stop.");
        if (!addresses.AreLoopback)
        {
            Console.Error.WriteLine("Warning: there is no sign-in. Anyone who can reach this address can see and delete every take.");
        }

        await app.WaitForShutdownAsync(ct);
    }

    private static WebApplicationBuilder CreateBuilder()
    {
        // The content root would otherwise be the caller's folder, watched and searched for settings.
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.Logging.SetMinimumLevel(LogLevel.Warning);

        // The host would log a failure to start with its stack, before it is told in a sentence.
        builder.Logging.AddFilter("Microsoft.Extensions.Hosting.Internal.Host", LogLevel.Critical);
        return builder;
    }
}
