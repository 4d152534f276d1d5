using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.ResponseCompression;
using MocapWeb.Api.Annotations;
using MocapWeb.Api.Exports;
using MocapWeb.Api.Live;
using MocapWeb.Api.Notes;
using MocapWeb.Api.People;
using MocapWeb.Api.Reviews;
using MocapWeb.Api.Takes;
using MocapWeb.Api.Views;

namespace MocapWeb.Api;

public static class ApiSetup
{
    public static IServiceCollection AddApi(this IServiceCollection services, ApiOptions options)
    {
        services.AddSingleton(options);
        services.ConfigureHttpJsonOptions(json => UseApiJson(json.SerializerOptions));
        services.AddSignalR().AddJsonProtocol(json => UseApiJson(json.PayloadSerializerOptions));
        services.AddSingleton<Presences>();
        services.AddSingleton<TakeAnnouncer>().AddHostedService(provider => provider.GetRequiredService<TakeAnnouncer>());
        services.AddHealthChecks().AddCheck<DatabaseHealth>("database");
        services.AddResponseCompression(compression => compression.MimeTypes = [.. ResponseCompressionDefaults.MimeTypes, "text/csv", "text/tab-separated-values"]);
        services.AddProblems();
        services.AddReference();
        return services;
    }

    public static void MapApi(this WebApplication app)
    {
        app.UseProblems();
        app.UseResponseCompression();
        app.UsePage(app.Services.GetRequiredService<ApiOptions>().PageFolder);

        var api = app.MapGroup("/api/v1");
        api.MapCaller();

        var takes = api.MapGroup("/takes");
        takes.MapTakes();
        takes.MapViews();
        takes.MapExports();
        takes.MapAnnotations();
        takes.MapNotes();
        takes.MapReviews();

        app.MapHub<TakeHub>("/hubs/takes");
        app.MapHealthChecks("/healthz");
        app.MapReference();
    }

    private static void UseApiJson(JsonSerializerOptions json)
    {
        json.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false));
        json.NumberHandling = JsonNumberHandling.Strict;
    }
}
