using Microsoft.AspNetCore.Http.HttpResults;
using MocapWeb.Storage.Accounts;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Access;

/// <summary>The one place where a route's <see cref="Rule"/> is applied. No handler checks for itself.</summary>
internal sealed class AccessMiddleware(RequestDelegate next, ApiOptions options, CredentialStore credentials, MemberStore members)
{
    public async Task InvokeAsync(HttpContext context)
    {
        // What has no route is the page, or an error in the making.
        if (context.GetEndpoint() is RouteEndpoint route)
        {
            var rule = Rules.RuleOf(route) ?? throw new InvalidOperationException($"The route {route.DisplayName} has no rule.");
            context.Response.Headers.CacheControl = "private, no-cache";
            if (options.HasAccounts && await RefusalAsync(context, rule) is { } refusal)
            {
                await refusal.ExecuteAsync(context);
                return;
            }
        }

        await next(context);
    }

    private static string? SecretIn(HttpRequest request) =>
        request.Headers.Authorization.ToString().Split(' ', 2, StringSplitOptions.TrimEntries) is [var scheme, var token]
            && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
            ? token
            : request.Cookies[SessionCookie.Name];

    private static ProblemHttpResult? Forbid(bool when, string why) => when ? Problems.Of(Status403Forbidden, why) : null;

    private async Task<IResult?> RefusalAsync(HttpContext context, Rule rule)
    {
        var credential = SecretIn(context.Request) is { } secret ? await credentials.FindAsync(secret, context.RequestAborted) : null;
        context.Items[typeof(Credential)] = credential;
        if (rule == Rule.Anybody)
        {
            return null;
        }

        if (credential is null)
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
            return Problems.Of(Status401Unauthorized, "Sign in, or send a valid API token in the header Authorization: Bearer TOKEN.");
        }

        return rule switch
        {
            Rule.Account => null,
            Rule.SignedIn => Forbid(!credential.IsSession, "A token may not do this. Sign in."),
            Rule.Administrator => Forbid(!credential.Account.IsAdmin, "Only an administrator may do this."),
            Rule.Members when context.GetRouteValue("id") is null => null,
            Rule.Members => await RefusalAsync(context, credential.Account, context.Request.OnlyReads() ? Role.Viewer : Role.Editor),
            _ => await RefusalAsync(context, credential.Account, Role.Owner),
        };
    }

    private async Task<IResult?> RefusalAsync(HttpContext context, Account account, Role needed)
    {
        // A stranger to a take does not learn that it exists.
        if (await members.RoleOfAsync(account, Guid.Parse((string)context.GetRouteValue("id")!), context.RequestAborted) is not { } role)
        {
            return Problems.NoSuchTake;
        }

        context.Items[typeof(Role)] = role;
        return Forbid(role < needed, needed == Role.Owner ? "Only an owner of this take may do this." : "You may view this take, but not change it.");
    }
}
