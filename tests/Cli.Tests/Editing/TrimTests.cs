using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace MocapWeb.Cli.Tests.Editing;

/// <summary>The take has twelve frames in one second.</summary>
public sealed class TrimTests(Studio studio) : EditedTake(studio)
{
    [Fact]
    public async Task Edits_comments_and_marks_stay_on_their_moments_through_a_trim_an_archive_and_back()
    {
        await AnnotateAsync(Clicks.On(1, "away")).JsonAsync();
        await AnnotateAsync(Clicks.On(6, "toward")).JsonAsync();
        await Http.PostAsJsonAsync($"{Take}/annotations", new { kind = "foot", frame = 2, lastFrame = 11, foot = "left", state = "planted" }).JsonAsync();
        foreach (var frame in new[] { 5, 11 })
        {
            await Http.PostAsJsonAsync($"{Take}/comments", new { frame, text = "look" }).JsonAsync();
        }

        await Http.PutAsJsonAsync($"{Take}/keyframes/upper/7", new { state = "reviewed" }).JsonAsync();
        await Server.SettleAsync(Take);
        var (whole, motion) = (await Server.GetAsync($"{Take}/board"), await Http.GetStringAsync($"{Take}/motion.bvh"));

        var trimmed = await RetryAsync(Take, new { startSeconds = 0.3, endSeconds = 0.8 });

        Assert.Equal(("done", "6", "4"), (trimmed.Text("status"), trimmed.Text("frameCount"), trimmed.Text("frameOrigin")));
        Assert.Equal("2 0-5 | 1 | 3 | 2 outside", await FramesAsync(Take));
        using (var folder = new Folder())
        {
            await File.WriteAllTextAsync(folder["list.json"], await Http.GetStringAsync($"{Take}/annotations"));
            await folder.MocapWebAsync("capture", Studio.Folder["person.mp4"], "--start", "0.3", "--end", "0.8", "--annotations", "list.json", "-o", "a.bvh");
            Assert.Equal(await File.ReadAllTextAsync(folder["a.bvh"]), await Http.GetStringAsync($"{Take}/motion.bvh"));
        }

        var copy = await ImportAsync();
        Assert.Equal("2 0-5 | 1 | 3 | 2 outside", await FramesAsync(copy));
        foreach (var take in new[] { Take, copy })
        {
            await RetryAsync(take, new { });
            Assert.Equal(("1 6 2-11 | 5 11 | 7 | 0 outside", motion), (await FramesAsync(take), await Http.GetStringAsync($"{take}/motion.bvh")));
        }

        Assert.True(JsonNode.DeepEquals(whole, await Server.GetAsync($"{Take}/board")));
        await Http.DeleteAsync(copy);
    }

    [Fact]
    public async Task What_is_said_during_a_trim_or_sent_late_lands_on_the_moment_that_its_author_saw()
    {
        await RetryAsync(Take, new { startSeconds = 0.3 });
        var (late, lost) = (Clicks.On(9, "away"), Clicks.On(1, "away"));
        (late["frameOrigin"], lost["frameOrigin"]) = (0, 0);

        await AnnotateAsync(Clicks.On(0, "toward")).JsonAsync();
        await AnnotateAsync(late).JsonAsync();
        await AnnotateAsync(lost).IsProblemAsync(400, "\"frame\"");
        await Http.PostAsJsonAsync($"{Take}/comments", new { frame = 9, text = "late", frameOrigin = 0 }).JsonAsync();

        Assert.Equal("0 5 | 5 |  | 0 outside", await FramesAsync(Take));
        await RetryAsync(Take, new { });
        Assert.Equal("4 9 | 9 |  | 0 outside", await FramesAsync(Take));
    }

    [Theory]
    [InlineData(0.4, "cancelled")]
    [InlineData(4, "failed")]
    public async Task A_retry_that_does_not_finish_changes_nothing_for_the_page_a_later_edit_or_the_archive(double startSeconds, string status)
    {
        await Server.FittedAsync(Take);
        var before = await StateAsync(Take);

        // The one worker is kept busy, so that the retry is still there to be cancelled.
        var blocker = await Server.UploadAsync(Studio.Folder["endless.mp4"]);
        await Http.PostAsJsonAsync($"{Take}/retry", new { heightMetres = 1.2, footage = new { startSeconds } }).JsonAsync();
        await (status == "cancelled" ? Http.PostAsync($"{Take}/cancel", null).JsonAsync() : Task.CompletedTask);
        await Http.DeleteAsync(blocker);
        var ended = await Server.WaitAsync(Take);

        Assert.Equal((status, "1.2"), (ended.Text("status"), ended["attempted"]!.Text("heightMetres")));
        Assert.Equal(before, await StateAsync(Take));
        await AnnotateAsync(Clicks.On(10, "away")).JsonAsync();
        await Server.UntilAsync(() => Server.GetAsync(Take), take => take.Text("solvedRevision") == "1");
        var copy = await ImportAsync();
        foreach (var take in new[] { Take, copy })
        {
            Assert.Equal((before, "10 |  |  | 0 outside"), (await StateAsync(take), await FramesAsync(take)));
        }

        Assert.Equal("1.2", (await Http.PostAsync($"{Take}/retry?attempted=true", null).JsonAsync()).Text("heightMetres"));
        await Http.DeleteAsync(copy);
    }

    [Fact]
    public async Task A_trim_that_is_cancelled_after_its_tracking_leaves_the_earlier_video_and_no_files()
    {
        await Server.FittedAsync(Take);
        var (before, files) = (await StateAsync(Take), Files());

        // With the keyframe tracker the run stops after its preview and its tracking, to wait for marks.
        var waiting = await RetryAsync(Take, new { startSeconds = 0.3, tracker = "keyframes", box = new { x = 120, y = 20, width = 240, height = 440 } });
        Assert.Equal(("marks", "8", "true"), (waiting.Text("waitsFor"), waiting.Text("frameCount"), waiting.Text("showsRetryFrames")));
        await Server.GetAsync($"{Take}/marking");
        await Http.GetAsync($"{Take}/review").IsProblemAsync(409, "waiting for marks");
        await Http.PostAsync($"{Take}/cancel", null).JsonAsync();

        Assert.Equal(before, await StateAsync(Take));
        Assert.Equal(files, Files());

        string[] Files() => [.. Directory.GetFiles(Studio.FolderOf(Take), "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)];
    }

    private async Task<JsonNode> RetryAsync(string take, object footage)
    {
        await Http.PostAsJsonAsync($"{take}/retry", new { footage }).JsonAsync();
        return await Server.WaitAsync(take);
    }

    private async Task<string> ImportAsync()
    {
        var archive = new ByteArrayContent(await Http.GetByteArrayAsync($"{Take}/archive.zip"));
        var copy = (await Http.PostAsync($"{Server.Takes}/import", archive)).Headers.Location!.OriginalString;
        Assert.Equal("done", (await Server.WaitAsync(copy)).Text("status"));
        return copy;
    }

    /// <summary>The options, the length, the motion's height and times, and the preview.</summary>
    private async Task<string> StateAsync(string address)
    {
        var (take, motion) = (await Server.GetAsync(address), await Server.GetAsync($"{address}/motion.json"));
        return string.Join(
            ' ', take["heightMetres"], take["footage"], take["frameCount"], take["frameOrigin"], motion["heightSource"], motion["times"],
            Convert.ToBase64String(await Http.GetByteArrayAsync($"{address}/views/0/video.mp4")));
    }

    private async Task<string> FramesAsync(string take)
    {
        var board = await Server.GetAsync($"{take}/board");
        string Of(string list) => string.Join(' ', board[list]!.AsArray().Select(item => $"{item!["frame"]}-{item["lastFrame"]}".TrimEnd('-')));
        return $"{Of("annotations")} | {Of("comments")} | {Of("marks")} | {board["outsideRange"]} outside";
    }
}
