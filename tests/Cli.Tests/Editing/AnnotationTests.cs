using System.Net;
using System.Net.Http.Json;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace MocapWeb.Cli.Tests.Editing;

public sealed class AnnotationTests(Studio studio) : EditedTake(studio)
{
    [Fact]
    public async Task A_click_is_answered_at_once_then_settles_survives_a_retry_and_can_be_undone()
    {
        await using var other = await Listener.ConnectAsync(Server);
        await other.JoinAsync(Take);
        var (before, poses) = (await Http.GetStringAsync($"{Take}/motion.bvh"), await Http.GetByteArrayAsync($"{Take}/poses"));
        var click = Clicks.Against(await Server.GetAsync($"{Take}/motion.json"), frame: 6);

        var answer = await AnnotateAsync(click);

        Assert.Equal(HttpStatusCode.Created, answer.StatusCode);
        Assert.True(JsonNode.DeepEquals(await answer.Content.ReadFromJsonAsync<JsonNode>(), (await other.NextAsync("annotated"))["added"]));
        var retouch = await other.NextAsync("retouched");
        var quick = Floats(Convert.FromBase64String(retouch.Text("poses")!))[(91 * (6 - (int)retouch["firstFrame"]!))..][..91];
        Assert.Equal("done", (await Server.SettleAsync(Take)).Text("status"));
        var settled = await Http.GetByteArrayAsync($"{Take}/poses");
        Assert.True(Gap(quick, Frame6(settled)) < Gap(Frame6(poses), Frame6(settled)) / 2);

        await Http.PostAsync($"{Take}/retry", null).JsonAsync();
        await Server.WaitAsync(Take);
        var export = await Http.GetAsync($"{Take}/motion.json");
        var motion = (await export.Content.ReadFromJsonAsync<JsonNode>())!;
        Assert.Equal(settled, await Http.GetByteArrayAsync($"{Take}/poses"));
        Assert.Equal(click.Text("direction"), Clicks.Direction(motion, 6));
        Assert.Equal(("1", "1", "clip-r1.json"),
            (motion.Text("revision"), export.Headers.GetValues("X-Mocap-Revision").Single(), export.Content.Headers.ContentDisposition!.FileNameStar));

        await Http.DeleteAsync($"{Take}/annotations/{click["id"]}");
        Assert.Equal(click.Text("id"), (await other.NextAsync("annotated")).Text("removed"));
        Assert.Equal("2", (await Server.SettleAsync(Take)).Text("solvedRevision"));
        Assert.Equal(before, await Http.GetStringAsync($"{Take}/motion.bvh"));

        static float[] Floats(byte[] bytes) => MemoryMarshal.Cast<byte, float>(bytes).ToArray();
        static float[] Frame6(byte[] poses) => Floats(poses)[(27 * 3 + 99 * 6)..][..91];
        static float Gap(float[] a, float[] b) => a.Zip(b, (x, y) => Math.Abs(x - y)).Max();
    }

    [Fact]
    public async Task Edits_sent_at_once_and_twice_each_get_one_revision_and_capture_gives_the_same_motion_from_their_list()
    {
        var clicks = Enumerable.Range(0, 24).Select(index => Clicks.On(index / 2, index % 3 == 0 ? "away" : "toward")).ToList();

        var answers = await Task.WhenAll(clicks.Concat(clicks).Select(AnnotateAsync));

        var list = await Http.GetStringAsync($"{Take}/annotations");
        Assert.Equal([24, 24], new[] { HttpStatusCode.Created, HttpStatusCode.OK }.Select(status => answers.Count(answer => answer.StatusCode == status)));
        Assert.Equal(Enumerable.Range(1, 24), JsonNode.Parse(list)!.AsArray().Select(item => (int)item!["revision"]!));
        Assert.Equal("24", (await Server.SettleAsync(Take)).Text("solvedRevision"));
        using var folder = new Folder();
        await File.WriteAllTextAsync(folder["list.json"], list);
        await folder.MocapWebAsync("capture", Studio.Folder["person.mp4"], "--annotations", "list.json", "-o", "a.bvh");
        Assert.Equal(await Http.GetStringAsync($"{Take}/motion.bvh"), await File.ReadAllTextAsync(folder["a.bvh"]));
    }

    [Fact]
    public async Task The_later_of_two_contradicting_clicks_stands_until_it_is_undone_and_a_late_repeat_does_not_bring_it_back()
    {
        await using var other = await Listener.ConnectAsync(Server);
        await other.JoinAsync(Take);
        var (first, second) = (Clicks.On(5, "toward"), Clicks.On(6, "away"));
        await AnnotateAsync(first);

        var stored = await AnnotateAsync(second).JsonAsync();
        var board = await Server.GetAsync($"{Take}/board");
        await Http.DeleteAsync($"{Take}/annotations/{second["id"]}");
        await Http.DeleteAsync($"{Take}/annotations/{second["id"]}");

        Assert.Equal([second.Text("id"), null], board["annotations"]!.AsArray().Select(item => item!.Text("overruledBy")));
        Assert.Equal($$"""{"{{first.Text("id")}}":"{{second.Text("id")}}"}""", (await other.NextAsync("annotated", edit => edit.Text("revision") == "2"))["overruled"]!.ToJsonString());
        Assert.Equal($$"""{"{{first.Text("id")}}":null}""", (await other.NextAsync("annotated"))["overruled"]!.ToJsonString());
        Assert.True(JsonNode.DeepEquals(stored, await AnnotateAsync(second).JsonAsync()));
        board = await Server.GetAsync($"{Take}/board");
        Assert.Equal(("3", null), (board.Text("revision"), Assert.Single(board["annotations"]!.AsArray())!.Text("overruledBy")));
    }

    [Fact]
    public async Task A_bad_annotation_names_its_field_and_changes_nothing()
    {
        await Server.FittedAsync(Take);
        var before = await Http.GetStringAsync(Take);
        (string Json, string Words)[] cases =
        [
            ("""{"kind":"depth","frame":1,"bone":"Tail","direction":"away"}""", "\"bone\""),
            ("""{"kind":"depth","frame":12,"bone":"LeftArm","direction":"away"}""", "\"frame\""),
            ("""{"kind":"depth","frame":-1,"bone":"LeftArm","direction":"away"}""", "\"frame\""),
            ("""{"kind":"depth","view":1,"frame":1,"bone":"LeftArm","direction":"away"}""", "\"view\""),
            ("""{"kind":"depth","id":7,"frame":1,"bone":"LeftArm","direction":"away"}""", "\"id\""),
            ("""{"kind":"joint","frame":1,"joint":"LeftHand","x":1e999,"y":1}""", "\"x\""),
            ("""{"kind":"joint","frame":1,"joint":"LeftHand","x":1,"y":NaN}""", "$.y"),
            ("""{"kind":"joint","frame":1,"joint":"LeftHand","x":"Infinity","y":1}""", "\"x\""),
            ("""{"kind":"swap","frame":5,"lastFrame":4,"part":"legs"}""", "\"lastFrame\""),
            ("""{"kind":"wish","frame":1}""", "\"kind\""),
            ("[]", "not the JSON"),
            ("", "must be a JSON object"),
        ];

        foreach (var (json, words) in cases)
        {
            await Http.PostAsync($"{Take}/annotations", new StringContent(json, null, "application/json")).IsProblemAsync(400, words);
        }

        await Http.DeleteAsync($"{Take}/annotations/{Guid.NewGuid()}").IsProblemAsync(404, "no such annotation");
        await Http.PostAsJsonAsync($"{Server.Takes}/{Guid.NewGuid()}/annotations", Clicks.On(1, "away")).IsProblemAsync(404, "no such take");
        Assert.Equal((before, "[]"), (await Http.GetStringAsync(Take), await Http.GetStringAsync($"{Take}/annotations")));
    }

    [Fact]
    public async Task An_edit_settles_while_an_upload_runs_and_one_that_the_body_cannot_meet_is_kept_and_flagged()
    {
        var upload = await Server.UploadAsync(Studio.Folder["endless.mp4"]);
        await Http.PostAsJsonAsync($"{upload}/annotations", Clicks.On(1, "away")).IsProblemAsync(409, "not known yet");
        var drags = new List<JsonNode>();

        foreach (var (joint, x) in new[] { ("LeftForeArm", -400), ("LeftHand", 900), ("LeftArm", 900) })
        {
            drags.Add(await Http.PostAsJsonAsync($"{Take}/annotations", new { kind = "joint", frame = 6, joint, x, y = 240 }).JsonAsync());
        }

        await Server.SettleAsync(Take);
        Assert.Equal("running", (await Server.GetAsync(upload)).Text("status"));
        await Http.DeleteAsync(upload);
        var (review, motion) = (await Server.GetAsync($"{Take}/review"), await Server.GetAsync($"{Take}/motion.json"));
        Assert.ProperSuperset(new HashSet<string?>(), review["unmet"]!.AsArray().Select(id => id?.ToString())
            .Intersect(drags.Select(drag => drag.Text("id"))).ToHashSet());
        Assert.Equal(Forearm(0), Forearm(6), 0.001);

        float Forearm(int frame) => (Clicks.Position(motion, "LeftHand", frame) - Clicks.Position(motion, "LeftForeArm", frame)).Length();
    }

    [Fact]
    public async Task A_settling_that_fails_keeps_the_last_result_and_a_retry_mends_it()
    {
        var before = await Http.GetStringAsync($"{Take}/motion.bvh");
        File.Delete(Path.Join(Studio.FolderOf(Take), "view-0-track.bin"));

        await AnnotateAsync(Clicks.On(6, "away"));

        var take = await Server.SettleAsync(Take);
        Assert.Equal(("done", "0", before), (take.Text("status"), take.Text("solvedRevision"), await Http.GetStringAsync($"{Take}/motion.bvh")));
        Assert.Contains("tracking is missing", take.Text("settleError"), StringComparison.Ordinal);
        await Http.PostAsync($"{Take}/retry", null).JsonAsync();
        take = await Server.WaitAsync(Take);
        Assert.Equal(("1", null), (take.Text("solvedRevision"), take.Text("settleError")));
    }
}
