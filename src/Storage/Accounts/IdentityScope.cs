using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using MocapWeb.Domain;
using MocapWeb.Storage.Database;

namespace MocapWeb.Storage.Accounts;

/// <summary>ASP.NET Core Identity, which keeps the passwords, with the database connection that it works through.</summary>
internal sealed class IdentityScope(IServiceProvider services) : IAsyncDisposable
{
    private const int ShortestPassword = 10;

    private readonly AsyncServiceScope scope = services.CreateAsyncScope();

    public MocapDatabase Database => scope.ServiceProvider.GetRequiredService<MocapDatabase>();

    public UserManager<Account> Users => scope.ServiceProvider.GetRequiredService<UserManager<Account>>();

    /// <summary>Length and no other rule, as NIST SP 800-63B advises.</summary>
    public static void Configure(IdentityOptions identity)
    {
        identity.Password = new()
        {
            RequiredLength = ShortestPassword,
            RequireDigit = false,
            RequireLowercase = false,
            RequireUppercase = false,
            RequireNonAlphanumeric = false,
        };
        identity.Lockout.MaxFailedAccessAttempts = 10;
        identity.User.AllowedUserNameCharacters = "";
    }

    public static void Require(IdentityResult result, string passwordField = "password")
    {
        if (result.Errors.FirstOrDefault() is { } error)
        {
            throw error.Code switch
            {
                nameof(IdentityErrorDescriber.DuplicateUserName) =>
                    new ConflictException("An account with this email already exists. Sign in first, then open the link again."),
                nameof(IdentityErrorDescriber.PasswordTooShort) => new BadInputException($"{passwordField} must have at least {ShortestPassword} characters."),
                nameof(IdentityErrorDescriber.PasswordMismatch) => new BadInputException("currentPassword is not this account's password."),
                _ => new ConflictException(error.Description),
            };
        }
    }

    /// <summary>Changes to accounts are few, and some concern them all, so they share one lock.</summary>
    public Task LockAsync() => Database.LockAsync(Guid.Empty);

    public async Task<Account> GetAsync(Guid id) => await Database.Users.FindAsync(id) ?? throw new NotFoundException("There is no such account.");

    public Task EndSessionsAsync(Guid account, Guid? except = null) =>
        Database.Credentials.Where(row => row.AccountId == account && row.Name == null && row.Id != except).ExecuteDeleteAsync();

    public ValueTask DisposeAsync() => scope.DisposeAsync();
}
