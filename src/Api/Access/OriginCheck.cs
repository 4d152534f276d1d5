using System.Net;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Access;

/// <summary>Keeps other sites from acting through a user's browser, which can reach loopback and carries the cookie.</summary>
internal static class OriginCheck
{
    public static bool OnlyReads(this HttpRequest request) => HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method);

    public static void UseOriginCheck(this WebApplication app, ApiOptions options) => app.Use((context, next) =>
    {
        // Set last, since the error handler clears the headers.
        context.Response.OnStarting(() =>
        {
            var headers = context.Response.Headers;
            (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers["Referrer-Policy"]) = (PolicyFor(context.Request), "nosniff", "same-origin");
            return Task.CompletedTask;
        });
        return Objection(context.Request, options) is { } why ? Problems.Of(Status403Forbidden, why).ExecuteAsync(context) : next(context);
    });

    /// <summary>The reference starts itself from an inline script, and shows nothing that a user wrote.</summary>
    private static string PolicyFor(HttpRequest request) =>
        $"default-src 'self'; script-src 'self'{(request.Path.StartsWithSegments("/reference") ? " 'unsafe-inline'" : "")}; style-src 'self' 'unsafe-inline'; "
        + "img-src 'self' blob: data:; media-src 'self' blob:; connect-src 'self' blob:; worker-src 'self' blob:; "
        + "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    private static string? Objection(HttpRequest request, ApiOptions options)
    {
        // Another site's name can be pointed at 127.0.0.1, and a proxy makes everybody look local.
        if (!options.HasAccounts
            && (!IsLoopback(request.Host.Host) || request.Headers.ContainsKey("X-Forwarded-For") || request.Headers.ContainsKey("Forwarded")))
        {
            return "This server has no sign-in, so it answers only to the Host localhost, and through no proxy. To serve others, start it with --public-url.";
        }

        // A script sends no Origin, and a browser keeps another site from reading the answer to a GET.
        var acts = !request.OnlyReads() || request.Path.StartsWithSegments("/hubs");
        return acts && request.Headers.Origin.Count > 0 && !IsOwn(request.Headers.Origin.ToString(), request, options)
            ? "This request's Origin is another site. Behind a proxy, start the server with --public-url."
            : null;
    }

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase) || host.EndsWith(".localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static bool IsOwn(string origin, HttpRequest request, ApiOptions options) =>
        new[] { $"{request.Scheme}://{request.Host}", options.PublicUrl?.GetLeftPart(UriPartial.Authority) }.Contains(origin, StringComparer.OrdinalIgnoreCase);
}
