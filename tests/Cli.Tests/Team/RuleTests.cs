using System.Net;
using System.Net.Http.Json;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Client;
using MocapWeb.Api;
using MocapWeb.Api.Access;
using MocapWeb.Cli.Serve;
using MocapWeb.Storage.Files;

namespace MocapWeb.Cli.Tests.Team;

/// <summary>Finds every route and hub method in the program itself, and tries each as every kind of caller.</summary>
[Collection(nameof(Guarded))]
public sealed class RuleTests(Guarded guarded)
{
    private const string Anybody = "stranger revoked " + Accounts, Accounts =
        "outsider " + Viewers, Viewers = "viewer " + Editors, Editors = "editor " + Owners;
    private const string Owners = "token owner admin", Sessions = "outsider viewer editor owner admin", Admins = "admin";

    /// <summary>A route that is in no line here fails the test.</summary>
    private static readonly (string Routes, string Allowed)[] Expected =
    [
        (@"\w+ /(healthz|livez|openapi/.*|reference/.*)|\w+ /session|POST /invitations/(preview|accept)", Anybody),
        (@"(GET|PATCH) /me|GET /queue|\w+ /performers(/ID)?|(GET|POST) /takes|POST /takes/import|\w+ /hubs/takes(/negotiate)?", Accounts),
        (@"\w+ /calibrations(/ID(/cameras\.toml)?)?", Accounts),
        (@"PUT /me/password|\w+ /tokens(/ID)?", Sessions),
        (@"GET /takes/TAKE(/((motion|angles)\.\w+|poses|packed|calibration\.toml|body(\.glb)?|views/.*|annotations|board|review|solver-summary|keyframes|look-alikes|marking|members|archive\.zip))?", Viewers),
        (@"PATCH /takes/TAKE|(POST|PUT|DELETE) /takes/TAKE/(cancel|retry|earlier-results|annotations|comments|keyframes)(/.*)?", Editors),
        (@"DELETE /takes/TAKE|(POST|DELETE) /takes/TAKE/members(/ID)?|\w+ /takes/TAKE/invitations(/ID)?", Owners),
        (@"\w+ /accounts(/.*)?|\w+ /invitations(/ID)?|\w+ /(jobs/.*|metrics)", Admins),
    ];

    [Fact]
    public async Task Every_route_lets_in_exactly_those_whom_its_rule_names()
    {
        var routes = await RoutesAsync();
        var (take, callers) = await CastAsync();
        Assert.All(routes, route => Assert.NotNull(Rules.RuleOf(route)));

        // Deleting the take and signing out come last, as they change who may do what.
        var requests = routes.SelectMany(Requests).OrderBy(request => Array.IndexOf(["DELETE /takes/TAKE", "DELETE /session"], request.Name));
        foreach (var (name, method, path) in requests)
        {
            var allowed = new List<string>();
            foreach (var (who, visitor) in callers)
            {
                using var request = new HttpRequestMessage(new(method), path.Replace("TAKE", Path.GetFileName(take)).Replace("ID", $"{Guid.NewGuid()}"));
                request.Content = method is "GET" or "DELETE" ? null : JsonContent.Create(new { });
                var answer = await visitor.Http.SendAsync(request);
                var text = await answer.Content.ReadAsStringAsync();
                Assert.True((int)answer.StatusCode is < 500 and not 429, $"{name} as {who}: {text}");

                // By the time that an administrator deletes the take, its owner has.
                if (answer.StatusCode is not (HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden)
                    && (!text.Contains("no such take") || (name, who) is ("DELETE /takes/TAKE", "owner" or "admin")))
                {
                    allowed.Add(who);
                }
            }

            Assert.Equal((name, Expected.SingleOrDefault(rule => Regex.IsMatch(name, $"^({rule.Routes})$")).Allowed), (name, string.Join(' ', allowed)));
        }
    }

    [Fact]
    public async Task Only_a_takes_members_can_join_it_on_the_hub_and_point_in_it()
    {
        var hub = (await RoutesAsync()).Select(route => route.Metadata.GetMetadata<HubMetadata>()?.HubType).OfType<Type>().Distinct().Single();
        var methods = hub.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly).Where(method => !method.IsVirtual);
        Assert.Equal(["Join", "Leave", "Point"], methods.Select(method => method.Name).Order());
        var (take, callers) = await CastAsync();
        var allowed = new List<(string Step, string Who)>();

        foreach (var (who, visitor) in callers)
        {
            Listener? listener = null;
            await TryAsync("connect", async () => listener = await visitor.ListenAsync());
            await using (listener)
            {
                await TryAsync("Join", () => listener?.JoinAsync(take));
                await TryAsync("Point", () => listener?.Hub.InvokeAsync("Point", Path.GetFileName(take), new { frame = 1 }));
                await TryAsync("Leave", () => listener?.Hub.InvokeAsync("Leave", Path.GetFileName(take)));
            }

            async Task TryAsync(string step, Func<Task?> call) =>
                allowed.AddRange(call() is { } task && await Record.ExceptionAsync(() => task) is null ? [(step, who)] : []);
        }

        Assert.Equal(
            [("connect", Accounts), ("Leave", Accounts), ("Join", Viewers), ("Point", Viewers)],
            allowed.GroupBy(entry => entry.Step, entry => entry.Who).Select(step => (step.Key, string.Join(' ', step))));
    }

    private static IEnumerable<(string Name, string Method, string Path)> Requests(RouteEndpoint route)
    {
        var path = Regex.Replace(route.RoutePattern.RawText!.TrimEnd('/'), @"\{[^}]*\}", part => part.Value switch
        {
            "{id:guid}" => "TAKE",
            var guid when guid.EndsWith(":guid}", StringComparison.Ordinal) => "ID",
            "{documentName}" => "v1",
            _ => "0",
        });
        return (route.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? ["GET"])
            .Select(method => ($"{method} {path.Replace("/api/v1", "")}", method, path));
    }

    private static async Task<RouteEndpoint[]> RoutesAsync()
    {
        using var folder = new Folder();
        using var deployment = new Deployment(DataFolder.Open(folder.Path), null, null, logsJson: false);
        await using var app = ServeCommand.Build(deployment, new ApiOptions { PageFolder = folder["page"], UploadLimitMegabytes = 1, HasAccounts = true });
        return [.. ((IEndpointRouteBuilder)app).DataSources.SelectMany(source => source.Endpoints).Cast<RouteEndpoint>()];
    }

    private async Task<(string Take, (string Who, Visitor Visitor)[] Callers)> CastAsync()
    {
        var (owner, admin) = (await guarded.Admin.InviteAsync("Owner"), new Visitor(guarded.Server));
        await admin.PostAsync("session", new { email = guarded.Admin.Email, password = Visitor.Password }).JsonAsync();
        var (take, token, revoked) = (await owner.UploadAsync(guarded.EmptyVideo), await owner.MakeTokenAsync(), await owner.MakeTokenAsync());
        await owner.Http.DeleteAsync($"/api/v1/tokens/{revoked.Id}");
        return (take,
        [
            ("stranger", new(guarded.Server)), ("revoked", revoked.Script), ("outsider", await admin.InviteAsync("Outsider")),
            ("viewer", await owner.InviteAsync("Viewer", take, "viewer")), ("editor", await owner.InviteAsync("Editor", take, "editor")),
            ("token", token.Script), ("owner", owner), ("admin", admin),
        ]);
    }
}
