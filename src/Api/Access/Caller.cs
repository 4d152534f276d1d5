using MocapWeb.Domain;
using MocapWeb.Storage;
using MocapWeb.Storage.Accounts;

namespace MocapWeb.Api.Access;

/// <summary>Who is calling, as the <see cref="AccessMiddleware"/> found.</summary>
internal static class Caller
{
    private const int LongestText = 100;

    private static readonly Person Script = new("api", "API");

    public static void MapCaller(this RouteGroupBuilder api) =>
        api.MapGet("/me", (HttpContext context) => context.Person()).WithTags("Working together").WithSummary("Who the server takes the caller for");

    /// <summary>Null for a stranger, and on a server without accounts.</summary>
    public static Credential? Credential(this HttpContext context) => context.Items[typeof(Credential)] as Credential;

    /// <summary>For a route whose rule lets in only accounts.</summary>
    public static Account Account(this HttpContext context) => context.Credential()!.Account;

    /// <summary>The account whose takes alone the caller sees; null for one who sees them all.</summary>
    public static Guid? ConfinedTo(this HttpContext context) => context.Credential() is { Account.IsAdmin: false } credential ? credential.AccountId : null;

    /// <summary>In the take that the route names.</summary>
    public static Role Role(this HttpContext context) => context.Items[typeof(Role)] as Role? ?? Storage.Accounts.Role.Owner;

    /// <summary>Without accounts, a page says who it is in headers, or to the hub in the query, since a WebSocket takes no headers.</summary>
    public static Person Person(this HttpContext context) => context.Credential()?.Account.ToPerson()
        ?? (Stated(context.Request, "X-Person-Id", "personId"), Stated(context.Request, "X-Person-Name", "personName")) switch
        {
            (null, var name) => Script with { Name = name ?? Script.Name },
            (var id, var name) => new(id, name ?? "Someone"),
        };

    /// <summary>Trims a name or the like.</summary>
    public static string CheckLine(string? text, string field) =>
        text?.Trim() is { Length: > 0 } line && line.EnumerateRunes().Count() <= LongestText && !line.Any(char.IsControl)
            ? line
            : throw new BadInputException($"{field} must be one line of 1 to {LongestText} characters.");

    private static string? Stated(HttpRequest request, string header, string parameter) =>
        (request.Headers[header] is [{ } encoded] ? Uri.UnescapeDataString(encoded) : request.Query[parameter].ToString()) is var text
            && string.IsNullOrWhiteSpace(text)
            ? null
            : CheckLine(text, header);
}
