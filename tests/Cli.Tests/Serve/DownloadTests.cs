using System.IO.Compression;
using System.Net;
using System.Net.Http.Headers;
using System.Net.Http.Json;
using MocapWeb.Scenes;
using MocapWeb.Tests;

namespace MocapWeb.Cli.Tests.Serve;

[Collection(nameof(Studio))]
public sealed class DownloadTests(Studio studio)
{
    private readonly HttpClient http = studio.Server.Http;

    [Fact]
    public async Task The_readmes_curl_example_runs_as_written()
    {
        using var folder = new Folder();
        File.Copy(studio.Folder["person.mp4"], folder["clip.mp4"]);
        var example = (await File.ReadAllTextAsync(Checkout.PathOf("README.md"))).Split("```").Single(block => block.Contains("curl -"));

        var run = await folder.RunAsync("sh", "-ec", example["sh".Length..].Replace("http://127.0.0.1:5080/", http.BaseAddress!.ToString()));

        Assert.Equal((0, ""), (run.ExitCode, run.StandardError));
        Assert.Equal(Studio.FrameCount, Recording.Read(folder["clip.bvh"]).Joints["Hips"].Length);
    }

    [Theory]
    [InlineData("../Füße: \"2\"; 走", "_Füße_ _2_; 走.bvh")]
    [InlineData("..", "take.bvh")]
    [InlineData("walk\u202Eexe.", "walkexe.bvh")]
    [InlineData("\u2067a\u200B\u200D\u00AD\u2028b\U000E0041\u061C\u2069", "ab.bvh")]
    [InlineData("\u200F.\uFEFF", "take.bvh")]
    [InlineData("می\u200Cروم 🏃\u200D♀\uFE0F", "می\u200Cروم 🏃\u200D♀\uFE0F.bvh")]
    [InlineData("🏴\U000E0067\U000E0062\U000E0077\U000E006C\U000E0073\U000E007F", "🏴\U000E0067\U000E0062\U000E0077\U000E006C\U000E0073\U000E007F.bvh")]
    public async Task A_take_keeps_any_name_and_its_download_gets_a_safe_one(string name, string fileName)
    {
        var renamed = await http.PatchAsJsonAsync(studio.DoneTake, new { name }).JsonAsync();
        var disposition = (await http.GetAsync($"{studio.DoneTake}/motion.bvh")).Content.Headers.ContentDisposition!;
        await http.PatchAsJsonAsync(studio.DoneTake, new { name = "clip" }).JsonAsync();

        Assert.Equal((name, "attachment", fileName), (renamed.Text("name"), disposition.DispositionType, disposition.FileNameStar));
    }

    [Fact]
    public async Task The_json_is_compressed_for_a_client_that_can_take_it()
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, $"{studio.DoneTake}/motion.json") { Headers = { { "Accept-Encoding", "gzip" } } };

        var response = await http.SendAsync(request);

        using var unpacked = new StreamReader(new GZipStream(await response.Content.ReadAsStreamAsync(), CompressionMode.Decompress));
        Assert.Equal(await http.GetStringAsync($"{studio.DoneTake}/motion.json"), await unpacked.ReadToEndAsync());
    }

    [Fact]
    public async Task The_preview_takes_ranges_and_the_thumbnail_is_a_jpeg()
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, $"{studio.DoneTake}/views/0/video.mp4") { Headers = { Range = new RangeHeaderValue(4, 7) } };

        var response = await http.SendAsync(request);

        Assert.Equal((HttpStatusCode.PartialContent, "ftyp"), (response.StatusCode, await response.Content.ReadAsStringAsync()));
        Assert.Equal([0xFF, 0xD8], (await http.GetByteArrayAsync($"{studio.DoneTake}/views/0/thumbnail.jpg"))[..2]);
        await http.GetAsync($"{studio.DoneTake}/views/1/video.mp4").IsProblemAsync(404, "no such view");
    }

    [Fact]
    public async Task The_page_answers_its_own_paths_but_never_the_apis()
    {
        Assert.Equal(("the page", "the page"), (await http.GetStringAsync("/"), await http.GetStringAsync("/takes/123")));
        Assert.Equal("Healthy", await http.GetStringAsync("/healthz"));
        await http.GetAsync("/api/v1/nothing").IsProblemAsync(404, "nothing at this address");
        await http.GetAsync("/assets/gone.js").IsProblemAsync(404, "nothing at this address");
        await http.PutAsync(Server.Takes, null).IsProblemAsync(405, "PUT");
    }
}
