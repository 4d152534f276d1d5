using MocapWeb.Api.Access;
using MocapWeb.Api.Schemas;
using Scalar.AspNetCore;

namespace MocapWeb.Api;

/// <summary>The OpenAPI document and the page that shows it, which loads nothing from another host.</summary>
internal static class ApiReference
{
    public static void AddReference(this IServiceCollection services) =>
        services.AddOpenApi(openApi => openApi.AddSchemaTransformer<PropertySchemas>().AddDocumentTransformer((document, context, ct) =>
        {
            document.Info.Title = "MocapWeb";
            document.Info.Description =
                "Upload a video of a person, wait until its take is `done`, and download the motion. "
                + "Errors are RFC 9457 problem details. The SignalR hub at `/hubs/takes` announces every change.";
            return new DocumentSchemas(document, context, ct).CompleteAsync();
        }));

    public static void MapReference(this WebApplication app)
    {
        var open = app.MapGroup("").Allow(Rule.Anybody);
        open.MapOpenApi();
        open.MapScalarApiReference("/reference", scalar => scalar
            .WithTitle("MocapWeb API")
            .WithDefaultHttpClient(ScalarTarget.Shell, ScalarClient.Curl)
            .DisableDefaultFonts()
            .DisableTelemetry()
            .DisableAgent()
            .DisableMcp()
            .HideClientButton()
            .HideDeveloperTools());
    }
}
