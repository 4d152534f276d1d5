using System.IO.Compression;
using MocapWeb.Domain;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Motions;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage.Archives;

/// <summary>A take as one zip, for another server: its manifest, its uploaded files, and every stage's result but the previews.</summary>
public sealed class TakeArchives(TakeStore takes, AnnotationStore annotations, NoteStore notes, DataFolder data)
{
    private const long LargestManifestBytes = 64 << 20;

    /// <exception cref="ConflictException">An upload is missing. Nothing has been written.</exception>
    public async Task WriteAsync(Take take, Stream output, CancellationToken ct)
    {
        var files = new List<FileStream>();
        try
        {
            // Opened under the take's lock, so that they are the row's own, and outlast a run that replaces them.
            take = await takes.ChangeRowsAsync(take.Id, (_, row) =>
            {
                data.CheckUploadsOf(row);
                files.AddRange(PathsToPack(row).Select(File.OpenRead));
                return Task.FromResult(row);
            });
            var hasMotion = files.Any(file => Path.GetFileName(file.Name) == TakeFolder.MotionName);
            var (comments, marks) = await notes.ListAllAsync(take.Id, ct);
            var manifest = TakeManifest.Of(take, hasMotion, await annotations.ListAllAsync(take, ct), comments, marks);

            // Not disposed after a failure, which would close what was written into a zip that looks whole.
            var zip = await ZipArchive.CreateAsync(output, ZipArchiveMode.Create, leaveOpen: true, entryNameEncoding: null, ct);
            await AddAsync(zip, TakeManifest.FileName, new MemoryStream(manifest.ToBytes()), ct);
            foreach (var file in files)
            {
                await AddAsync(zip, Path.GetFileName(file.Name), file, ct);
            }

            await zip.DisposeAsync();
        }
        finally
        {
            files.ForEach(file => file.Dispose());
        }
    }

    /// <summary>Makes a new, queued take of an archive. If that holds a motion, the take has it at once, and waits only for its previews.</summary>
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
            var rows = manifest.ToRows(take);
            if (manifest.Motion is { } motion)
            {
                ImportMotion(take, scratch, motion.IsBehind, rows.OfType<AnnotationRow>());
            }

            await takes.AddAsync(take, owner, database => database.AddRange(rows));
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

    private static async Task AddAsync(ZipArchive zip, string name, Stream content, CancellationToken ct)
    {
        await using var entry = await zip.CreateEntry(name, TakeFolder.IsInput(name) ? CompressionLevel.NoCompression : CompressionLevel.Fastest).OpenAsync(ct);
        await content.CopyToAsync(entry, ct);
    }

    /// <summary>Renumbers the motion for its new take, whose revisions count from 1 again.</summary>
    private static void ImportMotion(Take take, TakeFolder folder, bool isBehind, IEnumerable<AnnotationRow> rows)
    {
        var motion = folder.ReadSolution()?.Motion is { } read && read.Views.All(view => view.Index < take.Options.ViewCount)
            ? read
            : throw new BadInputException("The archive's motion is missing or damaged.");
        var solution = new Solution(Capture: 1, take.Revision, motion);
        take.Import(solution);
        if (isBehind)
        {
            take.Edit();
        }

        foreach (var annotation in take.Range.Clip([.. rows.Select(row => row.Read().Annotation)]))
        {
            if (annotation is not null && take.Views!.ElementAtOrDefault(annotation.View) is not { IsLeftOut: true })
            {
                BadInputException.Naming("An annotation in the archive", () => annotation.CheckAgainst(take.ViewSizes()));
            }
        }

        using var file = folder.StageSolution(solution);
        file.Commit();
    }

    private static async Task<TakeManifest> UnpackAsync(Stream archive, string folder, long largestBytes, CancellationToken ct)
    {
        // A zip is read from its end, so it must first be whole.
        await using var copy = File.Create(Path.Join(folder, "archive.partial"), 1 << 16, FileOptions.DeleteOnClose);
        await archive.CopyToAsync(copy, ct);
        using var zip = new ZipArchive(copy);
        if (zip.GetEntry(TakeManifest.FileName) is not { Length: <= LargestManifestBytes } manifestEntry)
        {
            throw new BadInputException($"This is not a take's archive: it has no {TakeManifest.FileName} that can be read.");
        }

        await using var json = await manifestEntry.OpenAsync(ct);
        var manifest = TakeManifest.Read(json);

        // Only names of our own making are unpacked, so none leaves the folder, and no entry gives more than its stated length.
        var entries = zip.Entries.Where(entry => TakeFolder.IsInput(entry.FullName) || IsPacked(entry.FullName, manifest.Motion is not null)).ToList();
        var isEmpty = !entries.Any(entry => TakeFolder.IsInput(entry.FullName));
        if (isEmpty || entries.Sum(entry => (double)entry.Length) > largestBytes)
        {
            throw new BadInputException(
                isEmpty ? "The archive holds none of its take's files." : "The archive unpacks to more than this server's limit (--upload-limit).");
        }

        foreach (var entry in entries)
        {
            await using var source = await entry.OpenAsync(ct);
            await using var file = File.Create(Path.Join(folder, entry.FullName));
            await source.CopyToAsync(file, ct);
            file.Flush(flushToDisk: true);
        }

        return manifest;
    }

    /// <summary>Without a motion, the take is tracked again, and only a body is worth having.</summary>
    private static bool IsPacked(string result, bool hasMotion) => hasMotion ? TakeFolder.IsData(result) : result == StoredFigure.FileName;

    private IEnumerable<string> PathsToPack(Take take)
    {
        var folder = data.MotionFolderOf(take);
        var hasMotion = take.Edits.HasMotion && File.Exists(folder.ResultPath(TakeFolder.MotionName));
        return Directory.GetFiles(folder.Path).Where(path => TakeFolder.IsInput(Path.GetFileName(path)))
            .Concat(folder.ResultFiles.Where(path => IsPacked(Path.GetFileName(path), hasMotion)))
            .OrderBy(Path.GetFileName, StringComparer.Ordinal);
    }
}
