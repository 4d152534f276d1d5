using MocapWeb.Domain.Tracks;
using MocapWeb.Tests;
using static MocapWeb.Vision.Tests.Footage;

namespace MocapWeb.Vision.Tests.Tracking.Neural;

public sealed class RealFootageTests
{
    [RealFootageFact]
    public Task A_vault_behind_poles_is_followed_in_every_frame() => AssertOnePersonAsync("truth/vault/video.mp4", frames: 34);

    [RealFootageFact]
    public Task A_tennis_player_is_followed_through_a_pan() => AssertOnePersonAsync("wild/tennis-pan.mp4", frames: 70);

    [RealFootageFact]
    public Task A_backlit_somersault_is_followed_while_someone_else_walks_by() => AssertOnePersonAsync("wild/backlit-two-people.mp4", frames: 220);

    /// <summary>Someone is seen in each of the first frames, and their hips never leap as they would to another person.</summary>
    private static async Task AssertOnePersonAsync(string clip, int frames)
    {
        var track = await TrackAsync(Checkout.PathOf("../shared/data/" + clip));

        Assert.All(Enumerable.Range(0, frames), frame => Assert.True(track.ShowsPerson(frame)));
        Assert.All(Enumerable.Range(1, frames - 1), frame =>
        {
            var (from, to) = (track[frame - 1, Keypoint.LeftUpLeg], track[frame, Keypoint.LeftUpLeg]);
            Assert.InRange(float.Hypot(to.X - from.X, to.Y - from.Y), 0, 0.1 * track.Height);
        });
    }
}
