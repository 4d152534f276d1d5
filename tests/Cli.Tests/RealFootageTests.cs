using System.Net.Http.Json;
using MocapWeb.Tests;

namespace MocapWeb.Cli.Tests;

[Collection(nameof(Studio))]
public sealed class RealFootageTests(Studio studio)
{
    [RealFootageFact]
    public async Task The_walk_comes_back_over_http_within_70_mm_in_pose_and_120_mm_in_the_world()
    {
        var walk = Checkout.PathOf("../shared/data/truth/walk");
        var address = await studio.Server.UploadAsync(Path.Join(walk, "video.mp4"));
        await studio.Server.WaitAsync(address);
        await File.WriteAllBytesAsync(studio.Folder["walk.bvh"], await studio.Server.Http.GetByteArrayAsync($"{address}/motion.bvh"));

        var score = await studio.Folder.RunAsync(
            "python3", Checkout.PathOf("../shared/tools/score"), "walk.bvh", Path.Join(walk, "truth.json"), "--max", "pa_mm=70", "--max", "world_mm=120");

        Assert.True(score.IsSuccess, score.StandardOutput + score.StandardError);
    }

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
