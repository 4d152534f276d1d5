using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace MocapWeb.Cli.Tests.Serve;

[Collection(nameof(Studio))]
public sealed class PerformerTests(Studio studio)
{
    private const string Performers = "/api/v1/performers";

    private readonly Server server = studio.Server;

    [Fact]
    public async Task Two_takes_of_one_performer_export_the_same_skeleton()
    {
        var lengthsMetres = await MeasuredAsync();
        var performer = await server.Http.PostAsJsonAsync(Performers, new { name = "Ada", lengthsMetres }).JsonAsync();
        var (first, second) = (await UploadAsync("performer", performer.ToJsonString()), await UploadAsync("start", "0.3"));
        var own = await SkeletonAsync(second);

        await server.Http.PostAsJsonAsync($"{second}/retry", new { performer }).JsonAsync();
        Assert.Equal(HttpStatusCode.NoContent, (await server.Http.DeleteAsync($"{Performers}/{performer["id"]}")).StatusCode);

        Assert.Equal(await SkeletonAsync(first), await SkeletonAsync(second));
        Assert.NotEqual(own, await SkeletonAsync(second));
        Assert.True(JsonNode.DeepEquals(lengthsMetres, (await server.GetAsync(second))["performer"]!["lengthsMetres"]));
        Assert.DoesNotContain("Ada", await server.Http.GetStringAsync(Performers), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_performer_needs_a_new_name_and_a_persons_lengths()
    {
        var lengthsMetres = await MeasuredAsync();
        await server.Http.PostAsJsonAsync(Performers, new { name = "Bo", lengthsMetres }).JsonAsync();

        await server.Http.PostAsJsonAsync(Performers, new { name = "bo", lengthsMetres }).IsProblemAsync(409, "name");
        await server.Http.PostAsJsonAsync(Performers, new { name = "Cy" }).IsProblemAsync(400, "lengthsMetres");
        lengthsMetres["thigh"] = 42;
        await server.Http.PostAsJsonAsync(Performers, new { name = "Cy", lengthsMetres }).IsProblemAsync(400, "thigh");
        await server.Http.PostAsJsonAsync($"{studio.DoneTake}/retry", new { performer = new { lengthsMetres } }).IsProblemAsync(400, "thigh");
    }

    private async Task<JsonNode> MeasuredAsync() => (await server.GetAsync($"{studio.DoneTake}/motion.json"))["performer"]!["lengthsMetres"]!;

    private async Task<string> UploadAsync(string part, string text)
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent("480x480"), "size" },
            { new StringContent("12"), "fps" },
            { new StringContent(text), part },
            { new StreamContent(File.OpenRead(studio.Folder["joints.json"])), "keypoints", "joints.json" },
        };
        return $"{Server.Takes}/{(await server.Http.PostAsync(Server.Takes, form).JsonAsync())["id"]}";
    }

    private async Task<string> SkeletonAsync(string take)
    {
        Assert.Equal("done", (await server.WaitAsync(take)).Text("status"));
        return (await server.Http.GetStringAsync($"{take}/motion.bvh")).Split("MOTION")[0];
    }
}
