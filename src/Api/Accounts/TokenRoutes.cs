using Microsoft.AspNetCore.Http.HttpResults;
using MocapWeb.Api.Access;
using MocapWeb.Storage;
using MocapWeb.Storage.Accounts;

namespace MocapWeb.Api.Accounts;

internal static class TokenRoutes
{
    public static void MapTokens(this RouteGroupBuilder api)
    {
        var tokens = api.MapGroup("/tokens").Allow(Rule.SignedIn).WithTags("Accounts");
        tokens.MapGet("", ListAsync).WithSummary("List one's API tokens");
        tokens.MapPost("", IssueAsync).WithSummary("Make an API token")
            .WithDescription("Send its secret, which is shown only now, as `Authorization: Bearer SECRET`.");
        tokens.MapDelete("/{tokenId:guid}", RevokeAsync).WithSummary("Revoke an API token");
    }

    private static async Task<IEnumerable<TokenResource>> ListAsync(CredentialStore credentials, HttpContext context) =>
        (await credentials.ListTokensAsync(context.Account().Id, context.RequestAborted)).Select(token => TokenResource.Of(token));

    private static async Task<Created<TokenResource>> IssueAsync(NameRequest body, CredentialStore credentials, HttpContext context)
    {
        var (token, secret) = await credentials.IssueAsync(context.Account().Id, Caller.CheckLine(body.Name, "name"));
        return TypedResults.Created($"/api/v1/tokens/{token.Id}", TokenResource.Of(token, secret));
    }

    private static async Task<NoContent> RevokeAsync(Guid tokenId, CredentialStore credentials, HttpContext context) =>
        await credentials.RevokeAsync(context.Account().Id, tokenId) ? TypedResults.NoContent() : throw new NotFoundException("You have no such token.");
}
