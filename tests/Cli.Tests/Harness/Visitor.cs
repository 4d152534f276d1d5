using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace MocapWeb.Cli.Tests.Harness;

/// <summary>One browser or script at a server with accounts. Each seems to come through a proxy from an address of its own.</summary>
public sealed class Visitor
{
    public const string Password = "correct horse battery";

    private static int count;

    private readonly Server server;
    private readonly CookieContainer cookies = new();
    private readonly string? token;

    public Visitor(Server server, string? token = null)
    {
        (this.server, this.token) = (server, token);
        Http = new(new HttpClientHandler { CookieContainer = cookies }) { BaseAddress = server.Http.BaseAddress };
        Http.DefaultRequestHeaders.Add("X-Forwarded-For", $"192.0.2.{Interlocked.Increment(ref count)}");
        Http.DefaultRequestHeaders.Authorization = token is null ? null : new("Bearer", token);
    }

    public HttpClient Http { get; }

    public string Email { get; } = $"{Guid.NewGuid():N}@example.org";

    public string Id { get; private set; } = "";

    public static string TokenOf(string? link) => new Uri(link!).Fragment[1..];

    public static async Task<Visitor> AcceptAsync(Server server, string? link, string name)
    {
        var visitor = new Visitor(server);
        visitor.Id = (await visitor.PostAsync("invitations/accept", new { token = TokenOf(link), email = visitor.Email, name, password = Password })
            .JsonAsync())["account"]!.Text("id")!;
        return visitor;
    }

    /// <summary>Makes a newcomer's account: with a role in a take, or else with none.</summary>
    public async Task<Visitor> InviteAsync(string name, string? take = null, string? role = null) =>
        await AcceptAsync(server, (await Http.PostAsJsonAsync($"{take ?? "/api/v1"}/invitations", new { role }).JsonAsync()).Text("url"), name);

    public async Task<(Visitor Script, string Id)> MakeTokenAsync()
    {
        var made = await PostAsync("tokens", new { name = "a script" }).JsonAsync();
        return (new(server, made.Text("secret")), made.Text("id")!);
    }

    public async Task<string> UploadAsync(string video)
    {
        using var form = Server.Form(video);
        return $"{Server.Takes}/{(await Http.PostAsync(Server.Takes, form).JsonAsync())["id"]}";
    }

    public Task<HttpResponseMessage> PostAsync(string route, object body) => Http.PostAsJsonAsync($"/api/v1/{route}", body);

    public Task<JsonNode> GetAsync(string address) => Http.GetAsync(address).JsonAsync();

    public Task<Listener> ListenAsync() =>
        Listener.ConnectAsync(server, configure: hub => (hub.Cookies, hub.AccessTokenProvider) = (cookies, () => Task.FromResult(token)));
}
