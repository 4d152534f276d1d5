using System.Net;
using System.Net.Http.Json;
using System.Text;
using MocapWeb.Cli.Serve;

namespace MocapWeb.Cli.Tests.Team;

[Collection(nameof(Guarded))]
public sealed class AccountTests(Guarded guarded)
{
    private readonly Visitor admin = guarded.Admin;

    [Theory]
    [InlineData("--urls http://127.0.0.1:1;http://localhost:2;http://[::1]:3", false)]
    [InlineData("--urls http://127.0.0.1:1;http://0.0.0.0:2", true)]
    [InlineData("--urls http://*:1", true)]
    [InlineData("--urls http://loopback:1", true)]
    [InlineData("--accounts", true)]
    public void Listening_beyond_loopback_turns_accounts_on(string arguments, bool expected)
    {
        var command = new ServeCommand();

        Assert.Equal(expected, command.ReadOptions(command.Parse(arguments)).HasAccounts);
    }

    [Fact]
    public async Task A_link_works_once_and_a_refused_form_does_not_use_it_up()
    {
        var (newcomer, link) = (new Visitor(guarded.Server), (await admin.PostAsync("invitations", new { }).JsonAsync()).Text("url"));
        Task<HttpResponseMessage> AcceptAsync(string? url, string email, string password) =>
            newcomer.PostAsync("invitations/accept", new { token = Visitor.TokenOf(url), email, name = "Zoë", password });

        await AcceptAsync(guarded.SetupLink, newcomer.Email, Visitor.Password).IsProblemAsync(404, "has been used");
        await AcceptAsync(link, newcomer.Email, "short").IsProblemAsync(400, "password must have");
        await AcceptAsync(link, "zoe", Visitor.Password).IsProblemAsync(400, "email must be");
        await AcceptAsync(link, admin.Email.ToUpperInvariant(), Visitor.Password).IsProblemAsync(409, "already exists");
        var preview = await newcomer.PostAsync("invitations/preview", new { token = Visitor.TokenOf(link) }).JsonAsync();
        var answers = await Task.WhenAll(AcceptAsync(link, newcomer.Email, Visitor.Password), AcceptAsync(link, $"x{newcomer.Email}", Visitor.Password));

        Assert.StartsWith("http://mocap.example.org/join#", link, StringComparison.Ordinal);
        Assert.Equal(("invitation", "Admin"), (preview.Text("kind"), preview.Text("invitedBy")));
        Assert.Equal([HttpStatusCode.OK, HttpStatusCode.NotFound], answers.Select(answer => answer.StatusCode).Order());
        newcomer.Http.DefaultRequestHeaders.Add("X-Person-Name", "Admin");
        Assert.Equal(("Zoë", "false"),
            ((await newcomer.GetAsync("/api/v1/me")).Text("name"), (await newcomer.GetAsync("/api/v1/session"))["account"]!.Text("isAdmin")));
    }

    [Fact]
    public async Task A_new_password_ends_the_other_sessions_and_no_secret_is_stored()
    {
        var (first, second) = (await admin.InviteAsync("Forgetful"), new Visitor(guarded.Server));
        var secret = (await first.PostAsync("tokens", new { name = "farm" }).JsonAsync()).Text("secret")!;
        var reset = (await admin.PostAsync($"accounts/{first.Id}/reset", new { }).JsonAsync()).Text("url");

        await second.PostAsync("invitations/accept", new { token = Visitor.TokenOf(reset), password = "another password" }).JsonAsync();

        await first.Http.GetAsync(Server.Takes).IsProblemAsync(401, "Sign in");
        await first.PostAsync("session", new { email = first.Email, password = Visitor.Password }).IsProblemAsync(401, "do not match");
        await first.PostAsync("session", new { email = first.Email, password = "another password" }).JsonAsync();
        await first.Http.PutAsJsonAsync("/api/v1/me/password", new { currentPassword = "wrong", newPassword = "a third password" })
            .IsProblemAsync(400, "currentPassword");
        await first.Http.PutAsJsonAsync("/api/v1/me/password", new { currentPassword = "another password", newPassword = "a third password" });
        await second.Http.GetAsync(Server.Takes).IsProblemAsync(401, "Sign in");
        Assert.Null(Assert.Single((await first.GetAsync("/api/v1/tokens")).AsArray())!["secret"]);
        var stored = string.Concat(Directory.GetFiles(guarded.Folder["data"], "mocapweb.db*").Select(path => File.ReadAllText(path, Encoding.Latin1)));
        Assert.Equal([true, false, false], new[] { first.Email, secret, "a third password" }.Select(text => stored.Contains(text, StringComparison.Ordinal)));
    }

    [Fact]
    public async Task An_account_hears_only_of_its_own_takes_and_loses_its_connection_with_its_place()
    {
        var (owner, guest) = (await admin.InviteAsync("Owner"), await admin.InviteAsync("Guest"));
        var (script, tokenId) = await owner.MakeTokenAsync();
        await using var guestHub = await guest.ListenAsync();
        await using var scriptHub = await script.ListenAsync();
        await owner.UploadAsync(guarded.EmptyVideo);
        var shared = await owner.UploadAsync(guarded.EmptyVideo);
        var link = (await owner.Http.PostAsJsonAsync($"{shared}/invitations", new { role = "viewer" }).JsonAsync()).Text("url");

        await guest.PostAsync("invitations/accept", new { token = Visitor.TokenOf(link) }).JsonAsync();

        var (heard, listed) = (await guestHub.NextAsync("takeChanged"), Assert.Single((await guest.GetAsync(Server.Takes))["items"]!.AsArray())!);
        Assert.All([heard, listed], take => Assert.Equal((Path.GetFileName(shared), "viewer"), (take.Text("id"), take.Text("role"))));
        await guestHub.JoinAsync(shared);
        await owner.Http.DeleteAsync($"{shared}/members/{owner.Id}").IsProblemAsync(409, "last owner");
        await owner.Http.DeleteAsync($"{shared}/members/{guest.Id}");
        await guestHub.ClosedAsync();
        await guest.Http.GetAsync(shared).IsProblemAsync(404, "no such take");

        await scriptHub.JoinAsync(shared);
        await owner.Http.DeleteAsync($"/api/v1/tokens/{tokenId}");
        await scriptHub.ClosedAsync();

        await using var ownerHub = await owner.ListenAsync();
        await admin.Http.DeleteAsync($"/api/v1/accounts/{admin.Id}").IsProblemAsync(409, "last administrator");
        await admin.Http.DeleteAsync($"/api/v1/accounts/{owner.Id}");
        await ownerHub.ClosedAsync();
        Assert.Equal("editor", (await admin.Http.PostAsJsonAsync($"{shared}/members", new { email = guest.Email, role = "editor" }).JsonAsync()).Text("role"));
    }

    [Fact]
    public async Task Too_many_sign_ins_or_uploads_are_put_off_for_that_client_alone()
    {
        var (hasty, other) = (await admin.InviteAsync("Hasty"), await admin.InviteAsync("Other"));

        foreach (var (route, limit) in new[] { ("session", 30), ("takes", 60) })
        {
            var answers = await Task.WhenAll(Enumerable.Range(0, limit + 1).Select(_ => hasty.PostAsync(route, new { })));
            Assert.Contains(answers, answer => answer is { StatusCode: HttpStatusCode.TooManyRequests, Headers.RetryAfter: not null });
            Assert.NotEqual(HttpStatusCode.TooManyRequests, (await other.PostAsync(route, new { })).StatusCode);
        }
    }

    [Theory]
    [InlineData("http://mocap.example.org", HttpStatusCode.OK)]
    [InlineData("http://other.example.org", HttpStatusCode.Forbidden)]
    public async Task Behind_a_proxy_only_the_public_origin_may_write(string origin, HttpStatusCode expected) => Assert.Equal(
        expected, (await admin.Http.SendAsync(new(HttpMethod.Post, "/hubs/takes/negotiate") { Headers = { { "Origin", origin } } })).StatusCode);
}
