using System.Net;
using System.Net.Sockets;
using System.Text;

namespace MocapWeb.Cli.Tests.Serve;

[Collection(nameof(Studio))]
public sealed class UploadTests(Studio studio)
{
    private readonly Server server = studio.Server;

    [Fact]
    public async Task Text_parts_count_before_and_after_the_video()
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent("1.82"), "height" },
            { new ByteArrayContent([]), "video", "clip.mp4" },
            { new StringContent("<b>Füße</b> 走"), "name" },
            { new StringContent(""), "focalLength" },
        };

        var take = await server.Http.PostAsync(Server.Takes, form).JsonAsync();

        Assert.Equal(("<b>Füße</b> 走", "1.82", null), (take.Text("name"), take.Text("heightMetres"), take.Text("focalLengthMillimetres")));
        await server.WaitAsync($"{Server.Takes}/{take["id"]}");
    }

    [Fact]
    public async Task A_file_past_the_web_servers_own_cap_is_kept_byte_for_byte()
    {
        var bytes = new byte[35_000_000];
        new Random(4).NextBytes(bytes);
        await File.WriteAllBytesAsync(studio.Folder["large.mp4"], bytes);

        var address = await server.UploadAsync(studio.Folder["large.mp4"], "Größe.mp4");

        Assert.True(File.ReadAllBytes(Path.Join(studio.FolderOf(address), "view-0-source")).AsSpan().SequenceEqual(bytes));
        Assert.Equal("Größe", (await server.WaitAsync(address)).Text("name"));
    }

    [Fact]
    public Task An_upload_past_our_limit_is_refused_by_name() => RefusedAsync(
        new MultipartFormDataContent { { new ByteArrayContent(new byte[40_000_001]), "video", "clip.mp4" } }, 413, "limit of 40 MB");

    [Theory]
    [InlineData("offsets", "offsets must give")]
    [InlineData("calibration", "calibration is not valid TOML")]
    [InlineData("height", "height must be a number of metres")]
    [InlineData("focalLength", "focalLength must be a number of millimetres")]
    [InlineData("hieght", "a part named 'hieght'")]
    public Task A_bad_part_after_the_video_is_named(string part, string words)
    {
        var form = Server.Form(studio.Folder["person.mp4"]);
        form.Add(new StringContent("5000"), part);
        return RefusedAsync(form, 400, words);
    }

    [Fact]
    public Task An_upload_needs_a_video() =>
        RefusedAsync(new MultipartFormDataContent { { new StringContent("x"), "name" } }, 400, "no part named video or keypoints");

    [Fact]
    public Task A_bare_file_is_told_how_to_be_sent() => RefusedAsync(new ByteArrayContent([1]), 415, "multipart/form-data");

    [Fact]
    public async Task An_upload_that_stops_halfway_makes_no_take()
    {
        using var form = Server.Form(studio.Folder["person.mp4"]);
        var bytes = await form.ReadAsByteArrayAsync();

        await RefusedAsync(new ByteArrayContent(bytes, 0, bytes.Length / 2) { Headers = { ContentType = form.Headers.ContentType } }, 400, "cut off");
    }

    [Fact]
    public async Task A_silent_uploader_is_probed_and_its_bytes_go_when_its_connection_does()
    {
        Task ScratchHoldsAsync(int uploads) =>
            Server.UntilAsync(() => Task.FromResult(Directory.GetDirectories(studio.Folder["data/scratch"])), folders => folders.Length == uploads);
        using var client = new TcpClient("127.0.0.1", server.Http.BaseAddress!.Port);
        await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(
            $"POST {Server.Takes} HTTP/1.1\r\nHost: localhost\r\nContent-Type: multipart/form-data; boundary=b\r\nContent-Length: 9000000\r\n\r\n"
            + $"--b\r\nContent-Disposition: form-data; name=video; filename=clip.mp4\r\n\r\n{new string('x', 1_000_000)}"));
        await ScratchHoldsAsync(1);

        var socket = await studio.Folder.RunAsync("ss", "--tcp", "--options", $"dport = :{((IPEndPoint)client.Client.LocalEndPoint!).Port}");
        client.Close();

        await ScratchHoldsAsync(0);
        Assert.Contains("timer:(keepalive", socket.StandardOutput, StringComparison.Ordinal);
    }

    private async Task RefusedAsync(HttpContent body, int status, string words)
    {
        var before = (await server.GetAsync(Server.Takes)).Text("total");
        using var request = new HttpRequestMessage(HttpMethod.Post, Server.Takes) { Content = body, Headers = { ExpectContinue = true } };

        await server.Http.SendAsync(request).IsProblemAsync(status, words);

        Assert.Equal(before, (await server.GetAsync(Server.Takes)).Text("total"));
        Assert.Empty(Directory.GetFileSystemEntries(studio.Folder["data/scratch"]));
    }
}
