using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.ResponseCompression;
using MocapWeb.Api.Access;
using MocapWeb.Api.Accounts;
using MocapWeb.Api.Annotations;
using MocapWeb.Api.Archives;
using MocapWeb.Api.Bodies;
using MocapWeb.Api.Calibrations;
using MocapWeb.Api.Exports;
using MocapWeb.Api.Live;
using MocapWeb.Api.Marking;
using MocapWeb.Api.Notes;
using MocapWeb.Api.Performers;
using MocapWeb.Api.Reviews;
using MocapWeb.Api.Takes;
using MocapWeb.Api.Views;
using MocapWeb.Storage.Accounts;

namespace MocapWeb.Api;

public static class ApiSetup
{
    public static IServiceCollection AddApi(this IServiceCollection services, ApiOptions options)
    {
        services.AddSingleton(options);
        services.ConfigureHttpJsonOptions(json => UseApiJson(json.SerializerOptions));
        services.AddSingleton<SessionCookie>();
        services.AddSingleton<Presences>();
        services.AddSingleton<ConnectionWatch>().AddHostedService(provider => provider.GetRequiredService<ConnectionWatch>());
        services.AddResponseCompression(compression =>
            compression.MimeTypes = [.. ResponseCompressionDefaults.MimeTypes, "text/csv", "text/tab-separated-values"]);
        services.AddLimits(options);
        services.AddProblems();
        services.AddReference();
        return services;
    }

    public static void MapApi(this WebApplication app)
    {
        var options = app.Services.GetRequiredService<ApiOptions>();
        app.UseProblems();
        app.UseOriginCheck(options);
        app.UseForwardedHeaders();
        app.UseMiddleware<AccessMiddleware>();
        app.UseRateLimiter();
        app.UseResponseCompression();
        app.UsePage(options.PageFolder);

        var api = app.MapGroup("/api/v1").Allow(Rule.Account);
        api.MapSession();
        api.MapCaller();
        api.MapQueue();
        api.MapPerformers();
        api.MapCalibrations();

        var takes = api.MapGroup("/takes").Allow(Rule.Members).LimitUploads();
        takes.MapTakes();
        takes.MapViews();
        takes.MapExports();
        takes.MapBodies();
        takes.MapAnnotations();
        takes.MapMarking();
        takes.MapNotes();
        takes.MapReviews();
        takes.MapArchives();

        if (options.HasAccounts)
        {
            api.MapSignIn();
            api.MapAccounts();
            api.MapTokens();
            api.MapInvitations(takes);
            takes.MapMembers();
        }

        // With room for all that it is sent until it times out, a client that has stopped reading holds up nobody else.
        app.MapHub<TakeHub>("/hubs/takes", hub => hub.TransportMaxBufferSize = hub.ApplicationMaxBufferSize = 8 << 20).Allow(Rule.Account);
        app.MapReference();
    }

    /// <summary>A one-time link that makes an administrator. Null if there is one already, unless another is wanted.</summary>
    public static async Task<string?> MakeSetupLinkAsync(this IServiceProvider services, Uri server, bool wantsAnother, CancellationToken ct) =>
        wantsAnother || !await services.GetRequiredService<AccountStore>().HasAdministratorAsync(ct)
            ? InvitationRoutes.LinkTo(server, (await services.GetRequiredService<InvitationStore>().AddAsync(new() { IsAdmin = true })).Secret)
            : null;

    internal static void UseApiJson(JsonSerializerOptions json)
    {
        json.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false));
        json.NumberHandling = JsonNumberHandling.Strict;
    }
}
