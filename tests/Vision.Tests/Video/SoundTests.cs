using CliWrap;
using MocapWeb.Domain.Synchronisation;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tests.Video;

public sealed class SoundTests
{
    private static readonly Lazy<Task<Onsets?>> Original = new(() => RecordAsync("a.mp4", "anull", "aac", 48000, new()));

    /// <summary>MP2's encoder delays its sound by 481 samples, and a transport stream has no way to say so.</summary>
    [Theory]
    [InlineData("b.mp4", "aac", 44100, 0, 0)]
    [InlineData("b.mkv", "flac", 48000, 0.5, 0)]
    [InlineData("b.ts", "mp2", 32000, 0, 481)]
    public async Task Two_recordings_of_one_sound_give_their_offset_within_3_ms(string name, string codec, int rate, double trimSeconds, double lateSamples)
    {
        var first = await Original.Value;
        var second = await RecordAsync(
            name, "atrim=start=1.237,asetpts=PTS-STARTPTS,volume=0.1,lowpass=2000", codec, rate, new() { StartSeconds = trimSeconds });

        Assert.Equal(1.237 + trimSeconds - lateSamples / rate, Assert.Single(SoundSync.Offsets(first!, second!, new())), 0.003);
    }

    [Fact]
    public async Task Silence_is_no_sound() => Assert.Null(await RecordAsync("a.mp4", "volume=0", "aac", 48000, new()));

    private static async Task<Onsets?> RecordAsync(string name, string filter, string codec, int rate, Domain.FootageOptions footage)
    {
        using var scratch = new Scratch();
        var path = scratch[name];
        await Cli.Wrap("ffmpeg").WithArguments(
        [
            "-v", "error", "-f", "lavfi", "-i", "color=size=64x64:rate=10", "-f", "lavfi", "-i", "anoisesrc=seed=1:colour=pink",
            "-t", "4", "-af", filter, "-c:a", codec, "-ar", $"{rate}", path,
        ]).ExecuteAsync();
        return await VideoSound.ListenAsync(await VideoSource.OpenAsync(path, footage), seconds: 3.4, default);
    }
}
