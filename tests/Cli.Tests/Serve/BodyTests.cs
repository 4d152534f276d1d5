using System.Net.Http.Json;
using System.Text.Json.Nodes;
using MocapWeb.Domain.Shapes;
using MocapWeb.Scenes;
using MocapWeb.Scenes.Bodies;
using MocapWeb.Tests;
using MocapWeb.Vision.Shapes;
using MocapWeb.Worker.Pipeline;
using SharpGLTF.Schema2;

namespace MocapWeb.Cli.Tests.Serve;

[Collection(nameof(Studio))]
public sealed class BodyTests(Studio studio) : IDisposable
{
    private static readonly Filming Small = new() { Width = 480, Height = 400, FramesPerSecond = 12 };

    private readonly Server server = studio.Server;
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_body_follows_the_motion_outlasts_a_click_travels_in_the_archive_and_is_fitted_again_for_a_new_height()
    {
        await using var listener = await Listener.ConnectAsync(server);
        var address = await server.UploadAsync(await FilmAsync(Stoutness.Heavy));
        bool IsDone(JsonNode take) => take.Text("id") == Path.GetFileName(address) && take.Text("status") == "done";
        Assert.Null((await listener.NextAsync("takeChanged", IsDone))["bodyVersion"]);
        var version = (await listener.NextAsync("takeChanged", take => IsDone(take) && take["bodyVersion"] is not null)).Text("bodyVersion");

        var (body, written) = (await server.GetAsync($"{address}/body"), WrittenAt(address));
        Assert.Equal(("fitted", "[]"), (body.Text("status"), body["warnings"]!.ToJsonString()));
        Assert.Equal(1.07, (double)body["girthsMetres"]!["waist"]!, 0.1);
        var glb = ModelRoot.ParseGLB(await server.Http.GetByteArrayAsync($"{address}/motion.glb"));
        Assert.Contains("COLOR_0", glb.LogicalMeshes[0].Primitives[0].VertexAccessors.Keys);

        await server.Http.PostAsJsonAsync($"{address}/annotations", Clicks.Against(await server.GetAsync($"{address}/motion.json"), 5)).JsonAsync();
        Assert.Equal(version, (await server.SettleAsync(address)).Text("bodyVersion"));
        Assert.Equal(("fitted", written), ((await server.GetAsync($"{address}/body")).Text("status"), WrittenAt(address)));

        var archive = new ByteArrayContent(await server.Http.GetByteArrayAsync($"{address}/archive.zip"));
        var copy = (await server.Http.PostAsync($"{Server.Takes}/import", archive)).Headers.Location!.OriginalString;
        Assert.Equal(version, (await server.FittedAsync(copy)).Text("bodyVersion"));
        Assert.Equal(File.ReadAllBytes(PathOf(address)), File.ReadAllBytes(PathOf(copy)));

        (await server.Http.PostAsJsonAsync($"{address}/retry", new { heightMetres = 1.5 })).EnsureSuccessStatusCode();
        Assert.NotEqual(version, (await server.FittedAsync(address)).Text("bodyVersion"));
        Assert.Equal(1.5, (double)(await server.GetAsync($"{address}/body"))["heightMetres"]!, 0.02);
        Assert.True(WrittenAt(address) > written);
    }

    [Fact]
    public async Task A_damaged_body_gives_the_default_build_with_a_warning_and_the_same_motion()
    {
        var (kept, bvh) = (File.ReadAllBytes(PathOf(studio.DoneTake)), await server.Http.GetStringAsync($"{studio.DoneTake}/motion.bvh"));
        File.WriteAllBytes(PathOf(studio.DoneTake), kept[..40]);
        try
        {
            var body = await server.GetAsync($"{studio.DoneTake}/body");

            Assert.Equal(("default", null), (body.Text("status"), body["girthsMetres"]));
            Assert.Contains("default build", (string)body["warnings"]![0]!, StringComparison.Ordinal);
            Assert.Single(ModelRoot.ParseGLB(await server.Http.GetByteArrayAsync($"{studio.DoneTake}/body.glb")).LogicalSkins);
            Assert.Equal(bvh, await server.Http.GetStringAsync($"{studio.DoneTake}/motion.bvh"));
        }
        finally
        {
            File.WriteAllBytes(PathOf(studio.DoneTake), kept);
        }
    }

    [Fact]
    public async Task Beside_another_tools_keypoints_the_body_comes_from_silhouettes()
    {
        var filmed = new FilmedBody(Stoutness.Slim, Performance.Walk(2), Small with { AzimuthDegrees = 70 });
        await BodyVideo.WriteAsync(filmed.Body, filmed.Truth, view: 0, folder["body.mp4"]);
        await File.WriteAllTextAsync(folder["joints.json"], KeypointExport.AlphaPose(filmed.Truth.Views[0].Track));

        var run = await folder.MocapWebAsync("capture", "body.mp4", "--keypoints", "joints.json", "-o", "a.glb");

        Assert.Matches(@"Body +1\.(69|70|71) m from sole to crown; girths estimated.*\n.*waist 0\.(6\d|7[0-5])", run.StandardOutput);
    }

    [Fact]
    public async Task A_performer_seen_from_the_thighs_up_gets_the_default_build_and_a_warning_only_where_a_glb_is_wanted()
    {
        await folder.RunAsync("ffmpeg", "-i", studio.Folder["person.mp4"], "-frames:v", "4", "-vf", "crop=iw:ih*0.58:0:0", "half.mp4");

        var with = await folder.MocapWebAsync("capture", "half.mp4", "-o", "a.glb", "-o", "a.bvh");
        var without = await folder.MocapWebAsync("capture", "half.mp4", "-o", "b.bvh");

        Assert.Contains("default build", with.StandardError, StringComparison.Ordinal);
        Assert.DoesNotContain("default build", without.StandardError, StringComparison.Ordinal);
        Assert.Equal(File.ReadAllText(folder["b.bvh"]), File.ReadAllText(folder["a.bvh"]));
        Assert.Single(ModelRoot.Load(folder["a.glb"]).LogicalSkins);
    }

    [RealFootageFact]
    public async Task The_real_walks_body_has_the_given_height_and_overlaps_its_masks_by_four_fifths_in_frames_that_the_fit_never_saw()
    {
        var files = new ViewFiles(Checkout.PathOf("../shared/data/truth/walk/video.mp4"));
        var motion = await new CapturePipeline().RunAsync([files], new() { HeightMetres = 1.6 });

        var figure = await FigurePipeline.FitAsync(motion, _ => (files, new()));

        int[] unused = [.. Enumerable.Range(0, 8).Select(step => 5 + 9 * step).Except(FrameChoice.Of(motion))];
        var exposures = await ShapeCapture.ReadAsync(motion, await FigurePipeline.SourcesAsync(motion, _ => (files, new()), default), unused);
        Assert.InRange(exposures.Length, 5, 8);
        Assert.InRange(exposures.SelectMany(exposure => ShapeFit.Overlaps(figure, motion, exposure)).Average(), 0.8, 1);
        Assert.Equal(1.6, figure.Measure(motion).HeightMetres, 0.03 * 1.6);
    }

    private async Task<string> FilmAsync(Stoutness stoutness)
    {
        var filmed = new FilmedBody(stoutness, Performance.Walk(1), Small);
        await BodyVideo.WriteAsync(filmed.Body, filmed.Truth, view: 0, folder["body.mp4"]);
        return folder["body.mp4"];
    }

    private string PathOf(string address) => Path.Join(studio.ResultsOf(address), "body.bin");

    private DateTime WrittenAt(string address) => File.GetLastWriteTimeUtc(PathOf(address));
}
