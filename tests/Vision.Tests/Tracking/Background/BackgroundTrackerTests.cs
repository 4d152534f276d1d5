using MocapWeb.Domain.Tracks;
using MocapWeb.Vision.Background;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tests.Tracking.Background;

public sealed class BackgroundTrackerTests : IDisposable
{
    private const int Frames = 60;
    private const string Scenery =
        "color=gray:s=300x72:r=30,format=gray,noise=alls=100:all_seed=1,trim=end_frame=1,scale=1500:360:flags=bicubic,loop=-1:1,setpts=N/30/TB";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_sweep_there_and_back_is_followed_past_a_caption_a_passer_by_and_black_bars()
    {
        static int Left(int frame) => 12 * Math.Min(frame, Frames - 1 - frame);
        var track = await FollowAsync(
            $"{Scenery},crop=640:300:'12*min(n,{Frames - 1}-n)':0[view];testsrc2=s=220x60:r=30,trim=end_frame=1[caption];testsrc=s=90x200:r=30,trim=end_frame=1[walker];"
            + "[view][caption]overlay=10:10[captioned];[captioned][walker]overlay=5*n:90,pad=640:360:0:30");

        var found = new double[Frames];
        for (var frame = 1; frame < Frames; frame++)
        {
            var match = track.Background![frame]!;
            found[frame] = found[frame - match.FramesBack] + match.Points.Average(point => point.X - point.Z);
            Assert.Equal(Left(frame), found[frame], 1.0);
        }

        Assert.Equal(Frames - 1, track.Background![^1]!.FramesBack);
    }

    [Fact]
    public async Task A_blank_wall_gives_nothing_to_follow() =>
        Assert.All((await FollowAsync("color=gray:s=640x360:r=30,noise=alls=4:allf=t")).Background!, Assert.Null);

    private async Task<Track> FollowAsync(string filters)
    {
        var source = await VideoSource.OpenAsync(
            await scratch.MakeAsync("clip.mp4", $"-filter_complex \"{filters}\" -frames:v {Frames} -pix_fmt yuv420p -preset ultrafast -crf 16"));
        var track = new Track(source.Width, source.Height, [.. Enumerable.Range(0, Frames).Select(frame => frame / 30.0)]);
        await BackgroundTracker.FollowAsync(source, track);
        return track;
    }
}
