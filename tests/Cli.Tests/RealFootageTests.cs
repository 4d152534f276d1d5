using System.Net.Http.Json;
using MocapWeb.Tests;

namespace MocapWeb.Cli.Tests;

[Collection(nameof(Studio))]
public sealed class RealFootageTests(Studio studio)
{
    [RealFootageFact]
    public async Task A_click_against_the_squats_forearm_turns_it_on_five_frames_and_moves_the_far_ankle_under_10_mm()
    {
        const int frame = 300;
        var address = await studio.Server.UploadAsync(Checkout.PathOf("../shared/data/truth/squat/video.mp4"));
        var frameCount = (int)(await studio.Server.WaitAsync(address))["frameCount"]!;
        var before = await studio.Server.GetAsync($"{address}/motion.json");
        var click = Clicks.Against(before, frame);

        await studio.Server.Http.PostAsJsonAsync($"{address}/annotations", click).JsonAsync();
        await studio.Server.SettleAsync(address);

        var after = await studio.Server.GetAsync($"{address}/motion.json");
        Assert.All(Enumerable.Range(frame - 2, 5), near => Assert.Equal(click.Text("direction"), Clicks.Direction(after, near)));
        Assert.InRange(Enumerable.Range(0, frameCount)
            .Average(each => (Clicks.Position(after, "RightFoot", each) - Clicks.Position(before, "RightFoot", each)).Length()), 0, 0.010);
    }
}
