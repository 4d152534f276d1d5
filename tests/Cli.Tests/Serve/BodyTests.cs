using System.Net.Http.Json;
using System.Text.Json.Nodes;
using MocapWeb.Scenes;
using MocapWeb.Scenes.Bodies;
using MocapWeb.Tests;
using SharpGLTF.Schema2;

namespace MocapWeb.Cli.Tests.Serve;

[Collection(nameof(Studio))]
public sealed class BodyTests(Studio studio) : IDisposable
{
    private readonly Server server = studio.Server;
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_body_follows_the_motion_outlasts_a_click_travels_in_the_archive_and_is_fitted_again_for_a_new_height()
    {
        await using var listener = await Listener.ConnectAsync(server);
        var address = await server.UploadAsync(await FilmAsync(Stoutness.Heavy));
        var version = (await FittedAsync(address)).Text("bodyVersion");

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
        Assert.Equal(version, (await FittedAsync(copy)).Text("bodyVersion"));
        Assert.Equal(File.ReadAllBytes(PathOf(address)), File.ReadAllBytes(PathOf(copy)));

        (await server.Http.PostAsJsonAsync($"{address}/retry", new { heightMetres = 1.5 })).EnsureSuccessStatusCode();
        Assert.NotEqual(version, (await FittedAsync(address)).Text("bodyVersion"));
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

    private async Task<string> FilmAsync(Stoutness stoutness)
    {
        var filmed = new FilmedBody(stoutness, Performance.Walk(1), new Filming { Width = 400, Height = 400, FramesPerSecond = 12 });
        await BodyVideo.WriteAsync(filmed.Body, filmed.Truth, view: 0, folder["body.mp4"]);
        return folder["body.mp4"];
    }

    private Task<JsonNode> FittedAsync(string address) => Server.UntilAsync(
        () => server.GetAsync(address), take => take["error"] is not null || (take.Text("status") == "done" && take["bodyVersion"] is not null));

    private string PathOf(string address) => Path.Join(studio.FolderOf(address), "body.bin");

    private DateTime WrittenAt(string address) => File.GetLastWriteTimeUtc(PathOf(address));
}
