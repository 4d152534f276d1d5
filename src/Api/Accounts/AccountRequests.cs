using MocapWeb.Api.Access;
using MocapWeb.Domain;
using MocapWeb.Storage.Accounts;

namespace MocapWeb.Api.Accounts;

internal sealed record SignInRequest(string? Email, string? Password);

internal sealed record NameRequest(string? Name);

internal sealed record PasswordRequest(string? CurrentPassword, string? NewPassword);

internal sealed record AdministratorRequest(bool? IsAdmin);

internal sealed record RoleRequest(Role? Role);

internal sealed record MemberRequest(string? Email, Role? Role);

internal sealed record LinkRequest(string? Token, string? Email = null, string? Name = null, string? Password = null)
{
    public Account ToAccount() => new()
    {
        UserName = Caller.CheckLine(Email, "email") is var email && email.Split('@') is [[_, ..], [_, ..]] && !email.Any(char.IsWhiteSpace)
            ? email
            : throw new BadInputException("email must be an address such as ada@example.org."),
        Name = Caller.CheckLine(Name, "name"),
    };
}

internal static class RoleField
{
    public static Role Check(Role? role) => role ?? throw new BadInputException("role must be viewer, editor or owner.");
}
