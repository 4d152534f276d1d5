using System.IO.Compression;
using System.Net.Http.Json;
using System.Numerics;
using System.Text.Json.Nodes;
using MocapWeb.Cluster;

namespace MocapWeb.Cli.Tests.Releases;

/// <summary>This build, started on what a released one stored.</summary>
public sealed class UpgradeTests : IDisposable
{
    /// <summary>A later solver may place the joints otherwise, but not as far off as other frames or another size would.</summary>
    private const double MostMeanShiftMetres = 0.1;

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [RecordedReleaseTheory]
    [MemberData(nameof(Release.Recorded), MemberType = typeof(Release))]
    public async Task A_recorded_data_folder_gives_the_same_answers_and_its_archive_imports_whole(string commit)
    {
        var answers = await Release.UnpackRecordAsync(commit, folder);
        using var server = await Server.StartAsync(folder);

        await AnswersAsBeforeAsync(server, answers);
        await ImportsWholeAsync(server, answers);
    }

    [Theory]
    [MemberData(nameof(Release.WithFixtures), MemberType = typeof(Release))]
    public async Task One_machines_library_loses_nothing_and_can_be_worked_on(string commit)
    {
        var answers = await Release.UnpackFixtureAsync(commit, "sqlite", folder);
        using var server = await Server.StartAsync(folder, "--accounts");

        await CarriesOnAsync(server, answers);
        await ImportsWholeAsync(server, answers);
    }

    [Theory]
    [MemberData(nameof(Release.WithFixtures), MemberType = typeof(Release))]
    public async Task A_teams_library_loses_nothing_and_can_be_worked_on(string commit)
    {
        var answers = await Release.UnpackFixtureAsync(commit, "postgres", folder);
        await using var services = await Services.StartAsync();
        await services.RunClientAsync("psql", "--no-psqlrc", "--set=ON_ERROR_STOP=1", "--file", folder["dump.sql"], "postgres");
        using var server = await Server.StartAsync(folder, ["--accounts", .. services.Arguments()]);
        using var worker = await Server.StartAsync(folder, ["worker", .. services.Arguments()]);

        await CarriesOnAsync(server, answers);
    }

    private static async Task AnswersAsBeforeAsync(Server server, JsonObject answers)
    {
        foreach (var (route, before) in answers)
        {
            var text = await server.Http.GetStringAsync($"/api/v1{route}");
            Losses.AssertNone(Losses.Between(before, before is JsonValue ? text : JsonNode.Parse(text), route));
        }
    }

    /// <summary>Each take still has its annotations, takes one more, and is solved again to much the same motion.</summary>
    private static async Task TakesAnEditAndARetryAsync(Server server, JsonObject answers, string route)
    {
        var (take, motion) = ($"/api/v1{route}", answers[$"{route}/motion.json"]!);
        var click = Clicks.On(6, Clicks.Direction(motion, 6));

        await server.Http.PostAsJsonAsync($"{take}/annotations", click).JsonAsync();
        var edited = await server.SettleAsync(take);
        Assert.Equal((int)answers[route]!["revision"]! + 1, (int?)edited["solvedRevision"]);
        AssertAlike(motion, await server.GetAsync($"{take}/motion.json"));

        (await server.Http.DeleteAsync($"{take}/annotations/{click["id"]}")).EnsureSuccessStatusCode();
        await server.Http.PostAsync($"{take}/retry", null).JsonAsync();
        var retried = await server.WaitAsync(take);
        Losses.AssertNone(Losses.Between(answers[route]!.Without("revision", "solvedRevision", "solvedAt", "bodyVersion", "version"), retried, route));
        Losses.AssertNone(Losses.Between(answers[$"{route}/board"]!.Without("revision"), await server.GetAsync($"{take}/board"), "board"));
        AssertAlike(motion, await server.GetAsync($"{take}/motion.json"));
    }

    private static void AssertAlike(JsonNode before, JsonNode now)
    {
        Losses.AssertNone(Losses.Between(before["times"], now["times"], "times"));
        var shifts =
            from joint in before["joints"]!.AsObject()
            from frame in Enumerable.Range(0, before["times"]!.AsArray().Count)
            select Vector3.Distance(FromHips(before, joint.Key, frame), FromHips(now, joint.Key, frame));
        Assert.InRange(shifts.Average(), 0, MostMeanShiftMetres);

        static Vector3 FromHips(JsonNode motion, string joint, int frame) => Clicks.Position(motion, joint, frame) - Clicks.Position(motion, "Hips", frame);
    }

    private static Dictionary<string, uint> UploadsIn(byte[] archive)
    {
        using var zip = new ZipArchive(new MemoryStream(archive));
        return zip.Entries.Where(entry => !Path.HasExtension(entry.Name)).ToDictionary(entry => entry.Name, entry => entry.Crc32);
    }

    private async Task CarriesOnAsync(Server server, JsonObject answers)
    {
        var secrets = JsonNode.Parse(await File.ReadAllTextAsync(folder["secrets.json"]))!;
        server.Http.DefaultRequestHeaders.Authorization = new("Bearer", secrets.Text("token"));
        await AnswersAsBeforeAsync(server, answers);

        var editor = new Visitor(server);
        await editor.PostAsync("session", secrets.Without("token")).JsonAsync();
        var shared = Assert.Single((await editor.GetAsync(Server.Takes))["items"]!.AsArray())!;
        Assert.Equal("editor", shared.Text("role"));
        Assert.Equal("ftyp"u8.ToArray(), (await editor.Http.GetByteArrayAsync($"{Server.Takes}/{shared["id"]}/views/0/video.mp4"))[4..8]);

        foreach (var (route, _) in answers.Where(answer => answers.ContainsKey($"{answer.Key}/motion.json")))
        {
            await TakesAnEditAndARetryAsync(server, answers, route);
        }
    }

    /// <summary>The archive is of the first take. An import counts its revisions afresh.</summary>
    private async Task ImportsWholeAsync(Server server, JsonObject answers)
    {
        var (route, archive) = (answers.First().Key, await File.ReadAllBytesAsync(folder["archive.zip"]));
        var board = answers[$"{route}/board"]!.Without("revision");
        board["annotations"] = new JsonArray([.. board["annotations"]!.AsArray().Select(annotation => annotation!.Without("revision"))]);

        var take = $"{Server.Takes}/{(await server.Http.PostAsync($"{Server.Takes}/import", new ByteArrayContent(archive)).JsonAsync())["id"]}";

        var row = answers[route]!.Without("id", "revision", "solvedRevision", "solvedAt", "bodyVersion", "version");
        Losses.AssertNone(Losses.Between(row, await server.FittedAsync(take), "take"));
        Losses.AssertNone(Losses.Between(board, await server.GetAsync($"{take}/board"), "board"));
        AssertAlike(answers[$"{route}/motion.json"]!, await server.GetAsync($"{take}/motion.json"));
        Assert.Equal("fitted", (await server.GetAsync($"{take}/body")).Text("status"));
        Assert.Equal(UploadsIn(archive), UploadsIn(await server.Http.GetByteArrayAsync($"{take}/archive.zip")));
    }
}
