using System.IO.Compression;
using System.Net.Http.Json;

namespace MocapWeb.Cli.Tests.Serve;

/// <summary>The way from one server to another is among the team's tests.</summary>
[Collection(nameof(Studio))]
public sealed class ArchiveTests(Studio studio)
{
    private readonly HttpClient http = studio.Server.Http;

    [Fact]
    public async Task A_bad_archive_names_its_fault_and_makes_no_take()
    {
        var (archive, before) = (await http.GetByteArrayAsync($"{studio.DoneTake}/archive.zip"), await IdsAsync());
        using var zip = new ZipArchive(new MemoryStream(archive));
        var manifest = await new StreamReader(zip.GetEntry("take.json")!.Open()).ReadToEndAsync();
        Assert.Equal(["take.json", "body.bin", "motion.bin", "view-0-source", "view-0-track.bin"], zip.Entries.Select(entry => entry.FullName));

        await RefusedAsync("cut short", archive[..(archive.Length / 2)]);
        await RefusedAsync("no take.json", Zip(("notes.txt", "")));
        await RefusedAsync("none of its take's files", Zip(("take.json", manifest), ("../view-0-source", ""), ("motion.bin", ""), ("view-0-track.bin", "")));
        await RefusedAsync("--upload-limit", Zip(("take.json", manifest), ("view-0-source", new string('0', 41_000_000))));
        await RefusedAsync("newer release", With("\"version\": 2", "\"version\": 3"));
        await RefusedAsync("motion is missing or damaged", Zip(("take.json", manifest), ("view-0-source", ""), ("motion.bin", "\u000fMocapWeb motion")));
        await RefusedAsync("damaged", With("\"comments\": []", "\"comments\": [null]"));
        await RefusedAsync("damaged at $.name", With("\"clip\"", "null"));
        await RefusedAsync("heightMetres must be", With("\"heightMetres\": null", "\"heightMetres\": 180"));

        Assert.Equal(before, await IdsAsync());
        Assert.Empty(Directory.GetFileSystemEntries(studio.Folder["data/scratch"]));

        async Task<string[]> IdsAsync() => [.. (await studio.Server.GetAsync(Server.Takes))["items"]!.AsArray().Select(take => (string)take!["id"]!)];
        byte[] With(string text, string replacement) => Zip(("take.json", manifest.Replace(text, replacement)), ("view-0-source", ""));
        Task RefusedAsync(string words, byte[] body) => http.PostAsync($"{Server.Takes}/import", new ByteArrayContent(body)).IsProblemAsync(400, words);
    }

    [Fact]
    public async Task An_import_keeps_the_motion_without_solving_it_again_even_if_it_is_cancelled_and_its_edits_settle_as_the_originals_do()
    {
        var original = await studio.Server.UploadAsync(studio.Folder["person.mp4"]);
        await studio.Server.WaitAsync(original);
        await http.PostAsJsonAsync($"{original}/annotations", Clicks.On(6, "away")).JsonAsync();
        await studio.Server.SettleAsync(original);

        var blocker = await studio.Server.UploadAsync(studio.Folder["endless.mp4"]);
        var accepted = await http.PostAsync($"{Server.Takes}/import", new ByteArrayContent(await http.GetByteArrayAsync($"{original}/archive.zip"))).JsonAsync();

        var copy = $"{Server.Takes}/{accepted["id"]}";
        Assert.Equal(("queued", "1"), (accepted.Text("status"), accepted.Text("solvedRevision")));
        await http.PostAsync($"{copy}/cancel", null).JsonAsync();
        await http.DeleteAsync(blocker);
        await http.PostAsync($"{copy}/retry", null).JsonAsync();
        var done = await studio.Server.WaitAsync(copy);
        Assert.Equal(("done", "true", accepted.Text("solvedAt")), (done.Text("status"), done.Text("hasVideo"), done.Text("solvedAt")));
        foreach (var route in new[] { "motion.json", "views/0/video.mp4" })
        {
            Assert.Equal(await http.GetByteArrayAsync($"{original}/{route}"), await http.GetByteArrayAsync($"{copy}/{route}"));
        }

        foreach (var take in new[] { original, copy })
        {
            await http.PostAsJsonAsync($"{take}/annotations", Clicks.On(1, "toward")).JsonAsync();
            await studio.Server.SettleAsync(take);
        }

        Assert.Equal(await http.GetStringAsync($"{original}/motion.json"), await http.GetStringAsync($"{copy}/motion.json"));
        await Task.WhenAll(http.DeleteAsync(original), http.DeleteAsync(copy));
    }

    [Fact]
    public async Task A_take_whose_upload_is_missing_has_no_archive()
    {
        var take = await studio.Server.UploadAsync(studio.Folder["person.mp4"]);
        await studio.Server.FittedAsync(take);
        File.Delete(Path.Join(studio.FolderOf(take), "view-0-source"));

        await http.GetAsync($"{take}/archive.zip").IsProblemAsync(409, "uploaded as view 1 (clip) is missing");
        await http.DeleteAsync(take);
    }

    private static byte[] Zip(params (string Name, string Text)[] files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }
}
