using MocapWeb.Domain.Files;

namespace MocapWeb.Storage.Files;

/// <summary>A stage's result on disk: its kind, a format version, then little-endian fields that read back bit for bit.</summary>
internal sealed class StoredFormat<T>(string kind, int version, Action<BinaryWriter, T> write, Func<BinaryReader, T> read)
    where T : class
{
    public void Save(string path, T value)
    {
        using var file = new StagedFile(path);
        Write(file, value);
        file.Commit();
    }

    public void Write(StagedFile file, T value) => file.Write(stream =>
    {
        using var writer = new BinaryWriter(stream);
        writer.Write(kind);
        writer.Write(version);
        write(writer, value);
    });

    /// <summary>Null for a file that is missing, cut short or of another version. Its stage can always make it again.</summary>
    public T? Load(string path)
    {
        try
        {
            using var reader = new BinaryReader(new BufferedStream(File.OpenRead(path), 1 << 16));
            return reader.ReadString() == kind && reader.ReadInt32() == version ? read(reader) : null;
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException or EndOfStreamException)
        {
            return null;
        }
    }
}
