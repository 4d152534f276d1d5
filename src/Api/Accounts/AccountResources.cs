using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using MocapWeb.Storage.Accounts;

namespace MocapWeb.Api.Accounts;

internal sealed record AccountResource(Guid Id, string Name, string Email, bool IsAdmin)
{
    public static AccountResource Of(Account account) => new(account.Id, account.Name, account.UserName!, account.IsAdmin);
}

internal sealed record SessionResource(
    [property: Description("Whether this server has accounts at all.")] bool Accounts,
    AccountResource? Account,
    [property: Description("There is no administrator yet: see the link that the server printed.")] bool NeedsSetup);

internal sealed record MemberResource([property: Description("The account's.")] Guid Id, string Name, string Email, Role Role)
{
    public static MemberResource Of(Account account, Role role) => new(account.Id, account.Name, account.UserName!, role);
}

internal sealed record TokenResource(Guid Id, string Name, DateTime CreatedAt, [property: Description("Only when it is made.")] string? Secret)
{
    public static TokenResource Of(Credential token, string? secret = null) => new(token.Id, token.Name!, token.CreatedAt, secret);
}

internal sealed record InvitationResource(
    Guid Id,
    [property: AllowedValues("setup", "invitation", "reset")] string Kind,
    bool IsAdmin,
    Role? Role,
    string? TakeName,
    [property: Description("Of the account that a reset is for.")] string? Email,
    string? InvitedBy,
    DateTime ExpiresAt,
    [property: Description("Only when it is made.")] string? Url)
{
    public static InvitationResource Of(Invitation link, string? url = null) => new(
        link.Id, link.AccountId is not null ? "reset" : link.InviterId is null ? "setup" : "invitation",
        link.IsAdmin, link.Role, link.Take?.Name, link.Account?.UserName, link.Inviter?.Name, link.ExpiresAt, url);
}

internal sealed record Acceptance(AccountResource Account, [property: Description("The take that the link was for.")] Guid? TakeId);
