using Microsoft.AspNetCore.Http.HttpResults;
using MocapWeb.Api.Access;
using MocapWeb.Domain;
using MocapWeb.Storage.Accounts;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Api.Accounts;

internal static class InvitationRoutes
{
    public static string LinkTo(Uri server, string secret) => new Uri(server, $"/join#{secret}").AbsoluteUri;

    public static void MapInvitations(this RouteGroupBuilder api, RouteGroupBuilder takes)
    {
        // A link's secret travels in the body, since addresses end up in logs.
        var links = api.MapGroup("/invitations").Allow(Rule.Anybody).LimitGuesses().WithTags("Accounts");
        links.MapPost("/preview", async (LinkRequest body, InvitationStore store) => InvitationResource.Of(await store.GetAsync(TokenIn(body))))
            .WithSummary("See what a one-time link is for");
        links.MapPost("/accept", AcceptAsync).WithSummary("Use a one-time link");

        var server = api.MapGroup("").Allow(Rule.Administrator).WithTags("Accounts");
        server.MapGet("/invitations", (InvitationStore store, CancellationToken ct) => ListAsync(null, store, ct)).WithSummary("List all open invitations");
        server.MapPost("/invitations", (AdministratorRequest? body, HttpContext context) =>
            AddAsync(new() { InviterId = context.Account().Id, IsAdmin = body?.IsAdmin ?? false }, context))
            .WithSummary("Invite somebody to the server");
        server.MapDelete("/invitations/{invitationId:guid}", (Guid invitationId, InvitationStore store) => RevokeAsync(null, invitationId, store))
            .WithSummary("Withdraw an invitation");
        server.MapPost("/accounts/{accountId:guid}/reset", (Guid accountId, HttpContext context) =>
            AddAsync(new() { InviterId = context.Account().Id, AccountId = accountId }, context))
            .WithSummary("Make a link with which to choose a new password");

        var take = takes.MapGroup("/{id:guid}/invitations").Allow(Rule.Owner).WithTags("Sharing");
        take.MapGet("", (Guid id, InvitationStore store, CancellationToken ct) => ListAsync(id, store, ct)).WithSummary("List a take's open invitations");
        take.MapPost("", InviteToTakeAsync).WithSummary("Invite somebody to a take");
        take.MapDelete("/{invitationId:guid}", (Guid id, Guid invitationId, InvitationStore store) => RevokeAsync(id, invitationId, store))
            .WithSummary("Withdraw a take's invitation");
    }

    private static string TokenIn(LinkRequest body) => body.Token ?? throw new BadInputException("token is missing. It is what follows the # in the link.");

    private static async Task<Acceptance> AcceptAsync(LinkRequest body, InvitationStore store, SessionCookie cookie, HttpContext context)
    {
        var signedIn = body.Email is null ? context.Credential()?.Account : null;
        var (account, take) = await store.AcceptAsync(TokenIn(body), body.Password ?? "", body.ToAccount, signedIn);
        await (account == signedIn ? Task.CompletedTask : cookie.SignInAsync(context, account));
        return new(AccountResource.Of(account), take);
    }

    private static async Task<Created<InvitationResource>> InviteToTakeAsync(Guid id, RoleRequest body, TakeStore takes, HttpContext context) =>
        await AddAsync(
            new() { InviterId = context.Account().Id, TakeId = (await takes.GetAsync(id, context.RequestAborted)).Id, Role = RoleField.Check(body.Role) },
            context);

    private static async Task<Created<InvitationResource>> AddAsync(Invitation wanted, HttpContext context)
    {
        var (invitation, secret) = await context.RequestServices.GetRequiredService<InvitationStore>().AddAsync(wanted);
        var server = context.RequestServices.GetRequiredService<ApiOptions>().PublicUrl ?? new Uri($"{context.Request.Scheme}://{context.Request.Host}");
        return TypedResults.Created((string?)null, InvitationResource.Of(invitation, LinkTo(server, secret)));
    }

    private static async Task<IEnumerable<InvitationResource>> ListAsync(Guid? take, InvitationStore store, CancellationToken ct) =>
        (await store.ListAsync(take, ct)).Select(link => InvitationResource.Of(link));

    private static async Task<NoContent> RevokeAsync(Guid? take, Guid id, InvitationStore store)
    {
        await store.RevokeAsync(take, id);
        return TypedResults.NoContent();
    }
}
