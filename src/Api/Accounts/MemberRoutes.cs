using Microsoft.AspNetCore.Http.HttpResults;
using MocapWeb.Api.Access;
using MocapWeb.Api.Live;
using MocapWeb.Storage;
using MocapWeb.Storage.Accounts;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Api.Accounts;

internal static class MemberRoutes
{
    public static void MapMembers(this RouteGroupBuilder takes)
    {
        var members = takes.MapGroup("/{id:guid}/members").WithTags("Sharing");
        members.MapGet("", ListAsync).WithSummary("List a take's members");

        var changes = members.MapGroup("").Allow(Rule.Owner);
        changes.MapPost("", SetAsync).WithSummary("Add a member, or change one's role");
        changes.MapDelete("/{accountId:guid}", RemoveAsync).WithSummary("Remove a member").WithDescription("Ends their live connection to the take.");
    }

    private static async Task<IEnumerable<MemberResource>> ListAsync(Guid id, TakeStore takes, MemberStore members, CancellationToken ct) =>
        (await members.ListAsync([(await takes.GetAsync(id, ct)).Id], ct)).Select(member => MemberResource.Of(member.Account, member.Role));

    private static async Task<MemberResource> SetAsync(Guid id, MemberRequest body, AccountStore accounts, MemberStore members)
    {
        var role = RoleField.Check(body.Role);
        var account = await accounts.FindAsync(Caller.CheckLine(body.Email, "email"))
            ?? throw new NotFoundException("Nobody has an account with this email. Make an invitation link for them.");
        await members.SetAsync(id, account.Id, role);
        return MemberResource.Of(account, role);
    }

    private static async Task<NoContent> RemoveAsync(Guid id, Guid accountId, MemberStore members, ChangeBroadcaster broadcaster)
    {
        await members.SetAsync(id, accountId, role: null);
        broadcaster.TellLoss(id, accountId);
        return TypedResults.NoContent();
    }
}
