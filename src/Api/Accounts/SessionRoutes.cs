using Microsoft.AspNetCore.Http.HttpResults;
using MocapWeb.Api.Access;
using MocapWeb.Storage.Accounts;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Accounts;

internal static partial class SessionRoutes
{
    /// <summary>Also without accounts, since it is how a page finds that out.</summary>
    public static void MapSession(this RouteGroupBuilder api) =>
        api.MapGet("/session", GetAsync).Allow(Rule.Anybody).WithTags("Accounts").WithSummary("Find out who is signed in, and whether anybody must be");

    public static void MapSignIn(this RouteGroupBuilder api)
    {
        var session = api.MapGroup("/session").Allow(Rule.Anybody).WithTags("Accounts");
        session.MapPost("", SignInAsync).LimitGuesses().WithSummary("Sign in").ProducesProblem(Status401Unauthorized);
        session.MapDelete("", SignOutAsync).WithSummary("Sign out");
    }

    private static async Task<SessionResource> GetAsync(ApiOptions options, AccountStore accounts, HttpContext context) =>
        context.Credential() is { } credential
        ? new(true, AccountResource.Of(credential.Account), NeedsSetup: false)
        : new(options.HasAccounts, null, options.HasAccounts && !await accounts.HasAdministratorAsync(context.RequestAborted));

    private static async Task<Results<Ok<SessionResource>, ProblemHttpResult>> SignInAsync(
        SignInRequest body, AccountStore accounts, SessionCookie cookie, ILogger<SessionCookie> logger, HttpContext context)
    {
        if (await accounts.CheckPasswordAsync(Caller.CheckLine(body.Email, "email"), body.Password ?? "") is not { } account)
        {
            LogRefusal(logger, context.Connection.RemoteIpAddress);
            return Problems.Of(Status401Unauthorized, "The email and password do not match. After ten tries, an account is locked for five minutes.");
        }

        await cookie.SignInAsync(context, account);
        return TypedResults.Ok(new SessionResource(true, AccountResource.Of(account), NeedsSetup: false));
    }

    private static async Task<NoContent> SignOutAsync(SessionCookie cookie, HttpContext context)
    {
        await cookie.SignOutAsync(context);
        return TypedResults.NoContent();
    }

    [LoggerMessage(LogLevel.Information, "A sign-in from {Address} was refused")]
    private static partial void LogRefusal(ILogger logger, System.Net.IPAddress? address);
}
