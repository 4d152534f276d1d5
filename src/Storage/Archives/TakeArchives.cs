using System.IO.Compression;
using MocapWeb.Domain;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage.Archives;

/// <summary>A take as one zip, for another server: its manifest, its uploaded files, whatever those are, and its body.</summary>
public sealed class TakeArchives(TakeStore takes, AnnotationStore annotations, NoteStore notes, DataFolder data)
{
    private const long LargestManifestBytes = 64 << 20;

    public async Task WriteAsync(Take take, Stream output, CancellationToken ct)
    {
        var (comments, marks) = await notes.ListAsync(take.Id, ct);
        var manifest = TakeManifest.Of(take, await annotations.ListAsync(take, ct), comments, marks);

        // Not disposed after a failure, which would close what was written into a zip that looks whole.
        var zip = await ZipArchive.CreateAsync(output, ZipArchiveMode.Create, leaveOpen: true, entryNameEncoding: null, ct);
        await using (var entry = await zip.CreateEntry(TakeManifest.FileName).OpenAsync(ct))
        {
            await entry.WriteAsync(manifest.ToBytes(), ct);
        }

        foreach (var path in Directory.GetFiles(data.FolderOf(take.Id).Path).Where(path => IsPacked(Path.GetFileName(path))).Order(StringComparer.Ordinal))
        {
            await zip.CreateEntryFromFileAsync(path, Path.GetFileName(path), CompressionLevel.NoCompression, ct);
        }

        await zip.DisposeAsync();
    }

    /// <summary>Makes a new, queued take of an archive.</summary>
    /// <param name="largestBytes">The most that it may unpack to.</param>
    /// <param name="check">Throws if the take's name or options would have been refused in an upload.</param>
    public async Task<Take> ReadAsync(Stream archive, long largestBytes, Action<Take> check, Guid? owner, CancellationToken ct)
    {
        var id = Guid.CreateVersion7();
        var scratch = data.ScratchOf(id);
        try
        {
            var manifest = await UnpackAsync(archive, Directory.CreateDirectory(scratch.Path).FullName, largestBytes, ct);
            var take = new Take(id, manifest.Name, manifest.Options) { CreatedAt = manifest.CreatedAt.UtcDateTime };
            check(take);
            await takes.AddAsync(take, owner, database => manifest.AddRows(database, take));
            return take;
        }
        catch (InvalidDataException error)
        {
            throw new BadInputException("The archive is not a zip file, or is cut short or damaged.", error);
        }
        finally
        {
            scratch.Delete();
        }
    }

    private static bool IsPacked(string name) => TakeFolder.IsInput(name) || name == StoredFigure.FileName;

    private static async Task<TakeManifest> UnpackAsync(Stream archive, string folder, long largestBytes, CancellationToken ct)
    {
        // A zip is read from its end, so it must first be whole.
        await using var copy = File.Create(Path.Join(folder, "archive.partial"), 1 << 16, FileOptions.DeleteOnClose);
        await archive.CopyToAsync(copy, ct);
        using var zip = new ZipArchive(copy);
        if (zip.GetEntry(TakeManifest.FileName) is not { Length: <= LargestManifestBytes } manifest)
        {
            throw new BadInputException($"This is not a take's archive: it has no {TakeManifest.FileName} that can be read.");
        }

        // Only names of our own making are unpacked, so none leaves the folder, and no entry gives more than its stated length.
        var inputs = zip.Entries.Where(entry => IsPacked(entry.FullName)).ToList();
        var isEmpty = !inputs.Any(entry => TakeFolder.IsInput(entry.FullName));
        if (isEmpty || inputs.Sum(entry => (double)entry.Length) > largestBytes)
        {
            throw new BadInputException(
                isEmpty ? "The archive holds none of its take's files." : "The archive unpacks to more than this server's limit (--upload-limit).");
        }

        foreach (var input in inputs)
        {
            await using var source = await input.OpenAsync(ct);
            await using var file = File.Create(Path.Join(folder, input.FullName));
            await source.CopyToAsync(file, ct);
            file.Flush(flushToDisk: true);
        }

        await using var json = await manifest.OpenAsync(ct);
        return TakeManifest.Read(json);
    }
}
