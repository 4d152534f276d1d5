using System.IO.Compression;
using System.Text.Json.Nodes;
using MocapWeb.Tests;

namespace MocapWeb.Cli.Tests.Releases;

/// <summary>
/// What a released build stored and offered, by its commit. The repository has small fixtures of each, which tools/Fixtures writes,
/// and a folder named shared beside the checkout may have more.
/// </summary>
internal static class Release
{
    private static readonly string Fixtures = Checkout.PathOf("tests/Cli.Tests/Releases"), Records = Checkout.PathOf("../shared/released");

    public static bool AreRecorded => Directory.Exists(Records);

    public static TheoryData<string> Recorded => new(Directory.GetDirectories(Records).Select(path => Path.GetFileName(path)));

    public static TheoryData<string> WithFixtures => new(Directory.GetFiles(Fixtures, "*.tar.xz").Select(path => Path.GetFileName(path).Split('.')[0]));

    public static string RecordOf(string commit, string name) => Path.Join(Records, commit, name);

    /// <summary>Unpacks <c>data</c> and <c>archive.zip</c>.</summary>
    /// <returns>What the release answered from them, by route.</returns>
    public static async Task<JsonObject> UnpackRecordAsync(string commit, Folder folder)
    {
        Assert.Equal("", (await folder.RunAsync("tar", "-xf", RecordOf(commit, "data.tar.gz"), "--no-same-owner")).StandardError);
        File.Copy(RecordOf(commit, "archive.zip"), folder["archive.zip"]);
        await using var answers = new GZipStream(File.OpenRead(RecordOf(commit, "answers.json.gz")), CompressionMode.Decompress);
        return (await JsonNode.ParseAsync(answers))!.AsObject();
    }

    /// <summary>Likewise, with <c>secrets.json</c> and, for PostgreSQL, <c>dump.sql</c>.</summary>
    public static async Task<JsonObject> UnpackFixtureAsync(string commit, string database, Folder folder)
    {
        var tar = await folder.RunAsync("tar", "-xf", Path.Join(Fixtures, $"{commit}.tar.xz"), "--no-same-owner", "--strip-components=1", database);
        Assert.Equal("", tar.StandardError);
        return JsonNode.Parse(await File.ReadAllTextAsync(folder["answers.json"]))!.AsObject();
    }
}

internal sealed class RecordedReleaseTheoryAttribute : TheoryAttribute
{
    public RecordedReleaseTheoryAttribute() => Skip = Release.AreRecorded ? null : "There is no ../shared beside the checkout.";
}
