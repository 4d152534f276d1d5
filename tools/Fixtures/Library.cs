using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using MocapWeb.Cluster;

namespace MocapWeb.Fixtures;

/// <summary>Fills a server, through its API, with one of each thing that it stores, and writes down what it then answers.</summary>
internal sealed class Library(Uri server, Clips clips)
{
    private const string Password = "correct horse battery";

    private static readonly string[] OfSolvedTake = ["", "/motion.json", "/motion.bvh", "/calibration.toml", "/board", "/annotations", "/body", "/members"];

    public async Task RecordAsync(string setupLink, string folder)
    {
        using var admin = await JoinAsync(setupLink, "Ada");
        var squat = await UploadAsync(admin, "takes", [("video", clips.Squat)], ("name", "Squat é动"), ("height", "1.7"), ("start", "0.4"), ("end", "1.7"));
        await UntilAsync(admin, squat, take => take["bodyVersion"] is not null);

        using var editor = await JoinAsync($"{(await PostAsync(admin, $"{squat}/invitations", new { role = "editor" }))["url"]}", "Eddie");
        await EditAsync(editor, squat);

        var lengths = (await GetAsync(admin, $"{squat}/motion.json"))["performer"]!["lengthsMetres"];
        var walk = await WalkAsync(admin, await PostAsync(admin, "performers", new { name = "Squatter", lengthsMetres = lengths }));
        var failed = await UploadAsync(admin, "takes", [("video", clips.NoVideo)]);
        await UntilAsync(admin, failed, take => take["error"] is not null);
        var bar = await UploadAsync(admin, "calibrations", [.. clips.Bar.Select(path => ("video", path))], ("bar", "0.6"));
        await UntilAsync(admin, bar, IsDone);

        var answers = new JsonObject();
        string[] routes =
        [
            .. OfSolvedTake.Select(part => squat + part), .. OfSolvedTake.Select(part => walk + part), failed,
            "takes", "performers", "accounts", "me", "calibrations", $"{bar}/cameras.toml",
        ];
        foreach (var route in routes)
        {
            var content = (await admin.GetAsync(route)).EnsureSuccessStatusCode().Content;
            answers[$"/{route}"] = content.Headers.ContentType?.MediaType == "application/json"
                ? await content.ReadFromJsonAsync<JsonNode>()
                : await content.ReadAsStringAsync();
        }

        var token = (await PostAsync(admin, "tokens", new { name = "a script" }))["secret"];
        await File.WriteAllTextAsync(Path.Join(folder, "secrets.json"), JsonSerializer.Serialize(new { token, email = EmailOf("Eddie"), password = Password }));
        await File.WriteAllTextAsync(Path.Join(folder, "answers.json"), answers.ToJsonString());
        await File.WriteAllBytesAsync(Path.Join(folder, "archive.zip"), await admin.GetByteArrayAsync($"{squat}/archive.zip"));
    }

    private static async Task EditAsync(HttpClient editor, string take)
    {
        var wrist = (await GetAsync(editor, $"{take}/motion.json"))["views"]![0]!["keypoints"]!["RightHand"]![9]!;
        var undone = await PostAsync(editor, $"{take}/annotations", new { kind = "swap", frame = 11, lastFrame = 12, part = "arms" });
        await PostAsync(editor, $"{take}/annotations", new { kind = "depth", frame = 3, bone = "RightForeArm", direction = "toward" });
        await PostAsync(editor, $"{take}/annotations", new { kind = "joint", frame = 9, joint = "RightHand", x = (double)wrist[0]! + 4, y = (double)wrist[1]! });
        await PostAsync(editor, $"{take}/annotations", new { kind = "foot", frame = 1, lastFrame = 5, foot = "left", state = "planted" });
        (await editor.DeleteAsync($"{take}/annotations/{undone["id"]}")).EnsureSuccessStatusCode();
        await PostAsync(editor, $"{take}/comments", new { frame = 5, text = "Check the left arm" });
        (await editor.PutAsJsonAsync($"{take}/keyframes/upper/8", new { state = "reviewed" })).EnsureSuccessStatusCode();
        await UntilAsync(editor, take, IsSettled);
    }

    private static string EmailOf(string name) => $"{name.ToLowerInvariant()}@example.org";

    private static bool IsDone(JsonNode work) => (string?)work["status"] == "done";

    private static bool IsSettled(JsonNode take) => JsonNode.DeepEquals(take["solvedRevision"], take["revision"]);

    private static async Task<JsonNode> GetAsync(HttpClient http, string route) => (await http.GetFromJsonAsync<JsonNode>(route))!;

    private static async Task<JsonNode> PostAsync(HttpClient http, string route, object body) => await ReadAsync(await http.PostAsJsonAsync(route, body));

    private static async Task<JsonNode> ReadAsync(HttpResponseMessage response) => response.IsSuccessStatusCode
        ? (await response.Content.ReadFromJsonAsync<JsonNode>())!
        : throw new InvalidOperationException(await response.Content.ReadAsStringAsync());

    private static async Task<string> UploadAsync(HttpClient http, string route, (string Part, string Path)[] files, params (string Part, string Text)[] fields)
    {
        using var form = new MultipartFormDataContent();
        Array.ForEach(files, file => form.Add(new StreamContent(File.OpenRead(file.Path)), file.Part, Path.GetFileName(file.Path)));
        Array.ForEach(fields, field => form.Add(new StringContent(field.Text), field.Part));
        return $"{route}/{(await ReadAsync(await http.PostAsync(route, form)))["id"]}";
    }

    private static async Task UntilAsync(HttpClient http, string route, Func<JsonNode, bool> holds)
    {
        using var patience = new CancellationTokenSource(Node.Patience);
        while (await GetAsync(http, route) is var now && !holds(now))
        {
            await (now["error"] is { } error ? throw new InvalidOperationException($"{error}") : Task.Delay(200, patience.Token));
        }
    }

    /// <summary>Two views of keypoints with a saved performer, solved a second time with the cameras of the first as its calibration.</summary>
    private async Task<string> WalkAsync(HttpClient http, JsonNode performer)
    {
        var take = await UploadAsync(
            http, "takes", [.. clips.Keypoints.Select(path => ("keypoints", path))],
            ("size", "1280x720"), ("fps", "10"), ("offsets", "0,0"), ("performer", performer.ToJsonString()));
        await UntilAsync(http, take, IsDone);
        await PostAsync(http, $"{take}/retry", new { performer, calibration = await http.GetStringAsync($"{take}/calibration.toml") });
        await UntilAsync(http, take, IsDone);
        await PostAsync(http, $"{take}/annotations", new { kind = "swap", view = 1, frame = 4, lastFrame = 5, part = "arms" });
        await UntilAsync(http, take, IsSettled);
        return take;
    }

    /// <returns>A client that is signed in to the new account.</returns>
    private async Task<HttpClient> JoinAsync(string link, string name)
    {
        var http = new HttpClient { BaseAddress = new(server, "api/v1/") };
        await PostAsync(http, "invitations/accept", new { token = new Uri(link).Fragment[1..], email = EmailOf(name), name, password = Password });
        return http;
    }
}
