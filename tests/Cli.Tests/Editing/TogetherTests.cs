using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Client;

namespace MocapWeb.Cli.Tests.Editing;

public sealed class TogetherTests(Studio studio) : EditedTake(studio)
{
    private const string OddName = "<b>Zoë</b> 100% 走";

    [Fact]
    public async Task People_see_each_other_arrive_point_and_go()
    {
        var id = Path.GetFileName(Take);
        await using var first = await Listener.ConnectAsync(Server, $"?personId=1&personName={Uri.EscapeDataString(OddName)}");
        await using var second = await Listener.ConnectAsync(Server, "?personId=2&personName=Second");
        await Assert.ThrowsAsync<HubException>(() => second.Hub.InvokeAsync("Point", id, new { frame = 1 }));
        await first.JoinAsync(Take);

        var there = await second.JoinAsync(Take);
        await second.Hub.InvokeAsync("Point", id, new { frame = 7, selection = "LeftHand" });
        var connection = second.Hub.ConnectionId;
        await second.Hub.StopAsync();

        Assert.Equal([OddName, "Second"], there.Select(presence => presence!["person"]!.Text("name")).Order(StringComparer.Ordinal));
        Assert.Equal("LeftHand", (await first.NextAsync("present", presence => presence.Text("frame") == "7")).Text("selection"));
        Assert.Equal(connection, (await first.NextAsync("absent")).ToString());
        Assert.Single(await first.JoinAsync(Take));
    }

    [Fact]
    public async Task Comments_and_claims_reach_everyone_stay_text_and_leave_the_revision_alone()
    {
        await using var other = await Listener.ConnectAsync(Server);
        await other.JoinAsync(Take);
        var comment = new { id = Guid.NewGuid(), frame = 3, text = "'); DROP TABLE Takes; --\n<script>" };

        var statuses = new[] { await SendAsAsync(OddName, HttpMethod.Post, "comments",
            comment), await SendAsAsync(OddName, HttpMethod.Post, "comments", comment) };
        await SendAsAsync(OddName, HttpMethod.Put, "keyframes/upper/3", new { state = "claimed" }).JsonAsync();
        await SendAsAsync("Second", HttpMethod.Put, "keyframes/upper/3", new { state = "claimed" }).IsProblemAsync(409, OddName);
        await SendAsAsync("Second", HttpMethod.Put, "keyframes/upper/3", new { state = "claimed", force = true }).JsonAsync();

        var (board, heard) = (await Server.GetAsync($"{Take}/board"), await other.NextAsync("commented"));
        Assert.Equal([HttpStatusCode.Created, HttpStatusCode.OK], statuses.Select(answer => answer.StatusCode));
        Assert.Equal(("0", comment.text, OddName), (board.Text("revision"), heard.Text("text"), heard["author"]!.Text("name")));
        Assert.True(JsonNode.DeepEquals(heard, Assert.Single(board["comments"]!.AsArray())));
        Assert.True(JsonNode.DeepEquals(
            await other.NextAsync("marked", mark => mark["by"]!.Text("name") == "Second"), Assert.Single(board["marks"]!.AsArray())));

        await Http.DeleteAsync($"{Take}/comments/{comment.id}");
        await Http.PostAsJsonAsync($"{Take}/comments", comment).JsonAsync();
        Assert.Equal(comment.id.ToString(), (await other.NextAsync("uncommented")).ToString());
        Assert.Empty((await Server.GetAsync($"{Take}/board"))["comments"]!.AsArray());

        await Http.PostAsJsonAsync($"{Take}/comments", new { frame = 12, text = "late" }).IsProblemAsync(400, "\"frame\"");
        await Http.PostAsJsonAsync($"{Take}/comments", new { frame = 1, text = " " }).IsProblemAsync(400, "\"text\"");
        await Http.PutAsJsonAsync($"{Take}/keyframes/middle/3", new { state = "open" }).IsProblemAsync(400, "\"half\"");
        await Http.PutAsJsonAsync($"{Take}/keyframes/upper/3", new { state = "mine" }).IsProblemAsync(400, "$.state");
    }

    [Fact]
    public async Task An_answered_question_is_not_asked_again_and_every_keyframe_looks_like_itself()
    {
        var review = await Server.GetAsync($"{Take}/review");
        var question = review["questions"]![0]!;

        var answer = await Http.PostAsJsonAsync(
            $"{Take}/annotations", new { kind = "depth", frame = (int)question["frame"]!, bone = question.Text("bone"), direction = question.Text("direction") }).JsonAsync();

        var after = await Server.GetAsync($"{Take}/review");
        Assert.Equal(Studio.FrameCount, review["doubt"]!.AsArray().Count);
        Assert.DoesNotContain(after["questions"]!.AsArray(), other =>
            (other!.Text("bone"), other!.Text("frame")) == (question.Text("bone"), question.Text("frame")));
        Assert.True(Holds(after["reaches"]![answer.Text("id")!]!, question));
        var keyframes = (await Server.GetAsync($"{Take}/keyframes")).AsArray();
        Assert.Equal(["upper", "lower"], keyframes.Select(keyframe => keyframe!.Text("half")).Distinct());
        foreach (var keyframe in keyframes)
        {
            Assert.Contains((await Server.GetAsync($"{Take}/look-alikes?frame={keyframe!["frame"]}&half={keyframe["half"]}")).AsArray(), range =>
                Holds(range!, keyframe));
        }

        static bool Holds(JsonNode range, JsonNode place) => (int)range[0]! <= (int)place["frame"]! && (int)place["frame"]! <= (int)range[1]!;
    }
}
