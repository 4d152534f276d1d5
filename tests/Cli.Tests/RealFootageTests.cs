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
}
