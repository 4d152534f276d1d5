using Microsoft.AspNetCore.Http.HttpResults;
using MocapWeb.Api.Access;
using MocapWeb.Domain;
using MocapWeb.Storage.Accounts;

namespace MocapWeb.Api.Accounts;

internal static class AccountRoutes
{
    public static void MapAccounts(this RouteGroupBuilder api)
    {
        var me = api.MapGroup("/me").WithTags("Accounts");
        me.MapPatch("", RenameAsync).WithSummary("Change one's name");
        me.MapPut("/password", ChangePasswordAsync).Allow(Rule.SignedIn).LimitGuesses().WithSummary("Change one's password");

        var all = api.MapGroup("/accounts").Allow(Rule.Administrator).WithTags("Accounts");
        all.MapGet("", ListAsync).WithSummary("List accounts");
        all.MapPatch("/{accountId:guid}", SetAdministratorAsync).WithSummary("Make or unmake an administrator");
        all.MapDelete("/{accountId:guid}", DeleteAsync).WithSummary("Remove an account").WithDescription("Its takes and annotations stay.");
    }

    private static async Task<AccountResource> RenameAsync(NameRequest body, AccountStore accounts, HttpContext context) =>
        AccountResource.Of(await accounts.RenameAsync(context.Account().Id, Caller.CheckLine(body.Name, "name")));

    private static async Task<NoContent> ChangePasswordAsync(PasswordRequest body, AccountStore accounts, HttpContext context)
    {
        await accounts.ChangePasswordAsync(context.Credential()!, body.CurrentPassword ?? "", body.NewPassword ?? "");
        return TypedResults.NoContent();
    }

    private static async Task<IEnumerable<AccountResource>> ListAsync(AccountStore accounts, CancellationToken ct) =>
        (await accounts.ListAsync(ct)).Select(AccountResource.Of);

    private static async Task<AccountResource> SetAdministratorAsync(Guid accountId, AdministratorRequest body, AccountStore accounts) =>
        AccountResource.Of(await accounts.SetAdministratorAsync(accountId, body.IsAdmin ?? throw new BadInputException("isAdmin must be true or false.")));

    private static async Task<NoContent> DeleteAsync(Guid accountId, AccountStore accounts)
    {
        await accounts.DeleteAsync(accountId);
        return TypedResults.NoContent();
    }
}
