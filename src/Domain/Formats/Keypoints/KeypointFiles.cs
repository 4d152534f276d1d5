using System.IO.Compression;

namespace MocapWeb.Domain.Formats.Keypoints;

/// <summary>The JSON files in a folder, in a zip, or at a path by itself. A zip is read in memory and never unpacked to disk.</summary>
internal static class KeypointFiles
{
    private const string Subject = "The keypoints' size";

    /// <returns>Each file's name, which is null for a lone one, and its bytes.</returns>
    public static IEnumerable<(string? Name, byte[] Bytes)> Read(string path)
    {
        if (Directory.Exists(path))
        {
            var files = new DirectoryInfo(path).EnumerateFiles("*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 2 });
            return Read(files.Select(file => new Entry(file.Name, file.Length, file.OpenRead)));
        }

        Limit.KeypointMegabytes.Check(new FileInfo(path).Length / 1e6, Subject);
        var bytes = File.ReadAllBytes(path);
        return bytes is [(byte)'P', (byte)'K', ..]
            ? Read(Unzip(() => new ZipArchive(new MemoryStream(bytes)).Entries)
                .Select(entry => new Entry(entry.FullName.Split('/', '\\')[^1], entry.Length, entry.Open)))
            : [(null, bytes)];
    }

    private static IEnumerable<(string?, byte[])> Read(IEnumerable<Entry> entries)
    {
        var all = entries.Where((_, index) => index < Limit.KeypointFiles.Most ? true : throw Limit.KeypointFiles.Refusal("The keypoints' folder or zip"));

        // macOS adds a hidden twin for each file. Where OpenPose's own names are present, any other JSON is someone's notes.
        var json = all.Where(entry => !entry.Name.StartsWith('.') && entry.EndsWith(".json")).OrderBy(entry => entry.Name, StringComparer.Ordinal).ToList();
        var wanted = json.FindAll(entry => entry.EndsWith("_keypoints.json")) is [_, ..] and var named ? named : json;
        Limit.KeypointMegabytes.Check(wanted.Sum(entry => entry.Length / 1e6), Subject);
        return wanted.Count == 0
            ? throw new BadInputException("The keypoints' folder or zip holds no .json file.")
            : wanted.Select(entry => ((string?)entry.Name, Unzip(entry.ReadBytes)));
    }

    private static T Unzip<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException or NotSupportedException or OverflowException)
        {
            throw new BadInputException("The keypoints' zip is cut short, damaged or encrypted.", error);
        }
    }

    private sealed record Entry(string Name, long Length, Func<Stream> Open)
    {
        public bool EndsWith(string suffix) => Name.EndsWith(suffix, StringComparison.OrdinalIgnoreCase);

        /// <summary>No more than the stated length, which is what the limit was checked against.</summary>
        public byte[] ReadBytes()
        {
            using var stream = Open();
            var bytes = new byte[Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
    }
}
