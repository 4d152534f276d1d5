using MocapWeb.Scenes;

namespace MocapWeb.Cli.Tests.Harness;

/// <summary>One server and a set of generated clips, shared by the tests of a collection, which run one at a time.</summary>
public sealed class Studio : IAsyncLifetime
{
    public const int FrameCount = 12;

    public Folder Folder { get; } = new();

    public Server Server { get; private set; } = null!;

    /// <summary>The address of a finished take of <c>person.mp4</c>, which every test leaves as it found it.</summary>
    public string DoneTake { get; private set; } = "";

    public static TheoryData<string, string> BadClips => new()
    {
        { "text.mp4", "not a video" },
        { "concat.mp4", "concat script" },
        { "empty.mp4", "empty" },
        { "cut.mp4", "cut short" },
        { "sound.m4a", "no picture" },
        { "nobody.mp4", "Nobody" },
    };

    public async Task InitializeAsync()
    {
        var scene = Scene.Film(Performance.Squat(seconds: 1), new Filming { Width = 480, Height = 480, FramesPerSecond = FrameCount });
        await CapsuleVideo.WriteAsync(scene.Truth, Folder["scene.mp4"]);
        await File.WriteAllTextAsync(Folder["joints.json"], KeypointExport.AlphaPose(scene.Track));
        await FfmpegAsync($"-i scene.mp4 -frames:v {FrameCount} -c copy -movflags faststart person.mp4");
        await FfmpegAsync("-f lavfi -i sine=duration=0.2 sound.m4a");
        await FfmpegAsync("-f lavfi -i color=gray:size=64x64:rate=10:duration=0.3 nobody.mp4");
        await FfmpegAsync("-f lavfi -i color=gray:size=64x64:rate=120:duration=1 second.mp4");
        await FfmpegAsync("-stream_loop 1000 -i second.mp4 -c copy endless.mp4");
        var whole = await File.ReadAllBytesAsync(Folder["person.mp4"]);
        await File.WriteAllBytesAsync(Folder["cut.mp4"], whole[..(whole.Length / 2)]);
        await File.WriteAllTextAsync(Folder["text.mp4"], "This is a shopping list, whatever its name says.");
        await File.WriteAllTextAsync(Folder["concat.mp4"], "ffconcat version 1.0\nfile person.mp4\n");
        await File.WriteAllTextAsync(Folder["empty.mp4"], "");

        Directory.CreateDirectory(Folder["page"]);
        await File.WriteAllTextAsync(Folder["page/index.html"], "the page");
        Server = await Server.StartAsync(Folder, "--upload-limit", "40");
        DoneTake = await Server.UploadAsync(Folder["person.mp4"]);
        await Server.FittedAsync(DoneTake);
    }

    public Task DisposeAsync()
    {
        Server?.Dispose();
        Folder.Dispose();
        return Task.CompletedTask;
    }

    public string FolderOf(string take) => Folder[$"data/takes/{Path.GetFileName(take)}"];

    /// <summary>The folder of the take's latest run.</summary>
    public string ResultsOf(string take) => Path.Join(FolderOf(take), "results") is var runs && Directory.Exists(runs)
        ? Directory.GetDirectories(runs).Max(StringComparer.Ordinal) ?? FolderOf(take)
        : FolderOf(take);

    private async Task FfmpegAsync(string arguments) =>
        Assert.Equal("", (await Folder.RunAsync("ffmpeg", ["-v", "error", .. arguments.Split(' ')])).StandardError);
}

[CollectionDefinition(nameof(Studio))]
public sealed class SharedStudio : ICollectionFixture<Studio>;
