using System.IO.Compression;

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
        Assert.Equal(["take.json", "body.bin", "view-0-source"], zip.Entries.Select(entry => entry.FullName));

        await RefusedAsync("cut short", archive[..(archive.Length / 2)]);
        await RefusedAsync("no take.json", Zip(("notes.txt", "")));
        await RefusedAsync("none of its take's files", Zip(("take.json", manifest), ("../view-0-source", ""), ("motion.bin", ""), ("view-0-track.bin", "")));
        await RefusedAsync("--upload-limit", Zip(("take.json", manifest), ("view-0-source", new string('0', 41_000_000))));
        await RefusedAsync("another version", With("\"version\": 1", "\"version\": 2"));
        await RefusedAsync("damaged", With("\"comments\": []", "\"comments\": [null]"));
        await RefusedAsync("damaged at $.name", With("\"clip\"", "null"));
        await RefusedAsync("heightMetres must be", With("\"heightMetres\": null", "\"heightMetres\": 180"));

        Assert.Equal(before, await IdsAsync());
        Assert.Empty(Directory.GetFileSystemEntries(studio.Folder["data/scratch"]));

        async Task<string[]> IdsAsync() => [.. (await studio.Server.GetAsync(Server.Takes))["items"]!.AsArray().Select(take => (string)take!["id"]!)];
        byte[] With(string text, string replacement) => Zip(("take.json", manifest.Replace(text, replacement)), ("view-0-source", ""));
        Task RefusedAsync(string words, byte[] body) => http.PostAsync($"{Server.Takes}/import", new ByteArrayContent(body)).IsProblemAsync(400, words);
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
