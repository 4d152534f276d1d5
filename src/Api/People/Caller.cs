using MocapWeb.Domain;
using MocapWeb.Storage;

namespace MocapWeb.Api.People;

/// <summary>Who is calling. A page says so in headers, or to the hub in the query, since a WebSocket takes no headers.</summary>
internal static class Caller
{
    private const int LongestId = 100, LongestName = 100;

    private static readonly Person Script = new("api", "API");

    public static void MapCaller(this RouteGroupBuilder api) =>
        api.MapGet("/me", (HttpContext context) => context.Person()).WithTags("People").WithSummary("Who the server takes the caller for");

    public static Person Person(this HttpContext context) => Stated(context.Request, "X-Person-Id", "personId", LongestId) is { } id
        ? new(id, Stated(context.Request, "X-Person-Name", "personName", LongestName) ?? "Someone")
        : Script with { Name = Stated(context.Request, "X-Person-Name", "personName", LongestName) ?? Script.Name };

    private static string? Stated(HttpRequest request, string header, string parameter, int longest) =>
        (request.Headers[header] is [{ } encoded] ? Uri.UnescapeDataString(encoded) : request.Query[parameter].ToString()).Trim() switch
        {
            "" => null,
            var text when text.EnumerateRunes().Count() <= longest && !text.Any(char.IsControl) => text,
            _ => throw new BadInputException($"{header} must be one line of at most {longest} characters."),
        };
}
