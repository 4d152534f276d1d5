using MocapWeb.Storage.Accounts;

namespace MocapWeb.Api.Access;

internal sealed class SessionCookie(CredentialStore credentials, ApiOptions options)
{
    public const string Name = "mocapweb-session";

    public async Task SignInAsync(HttpContext context, Account account)
    {
        await RevokeAsync(context);
        var (session, secret) = await credentials.IssueAsync(account.Id, name: null);
        context.Response.Cookies.Append(Name, secret, new()
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = context.Request.IsHttps || options.PublicUrl?.Scheme == Uri.UriSchemeHttps,
            Expires = session.ExpiresAt,
        });
    }

    public async Task SignOutAsync(HttpContext context)
    {
        await RevokeAsync(context);
        context.Response.Cookies.Delete(Name);
    }

    private Task RevokeAsync(HttpContext context) =>
        context.Credential() is { IsSession: true } session ? credentials.RevokeAsync(session.AccountId, session.Id) : Task.CompletedTask;
}
