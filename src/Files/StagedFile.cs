namespace MocapWeb.Domain.Files;

/// <summary>A file that appears whole or not at all: written beside its place, then renamed into it.</summary>
public sealed class StagedFile(string path) : IDisposable
{
    private readonly string temporaryPath = Path.Join(Path.GetDirectoryName(path), $".{Guid.NewGuid():N}.partial");
    private FileStream? stream;

    /// <summary>For a file that is written bit by bit, and may be read back meanwhile.</summary>
    internal Stream Stream => stream ??= File.Create(temporaryPath, bufferSize: 1 << 16);

    /// <summary>Writes all of it, so that a full disk is met here and not in <see cref="Commit"/>.</summary>
    public void Write(Action<Stream> write)
    {
        write(Stream);
        Close();
    }

    public void Commit()
    {
        Close();
        File.Move(temporaryPath, path, overwrite: true);
        Disk.Flush(Path.GetDirectoryName(Path.GetFullPath(path))!);
    }

    public void Dispose()
    {
        if (File.Exists(temporaryPath))
        {
            File.Delete(temporaryPath);
        }

        stream?.Dispose();
    }

    private void Close()
    {
        if (stream is { } written)
        {
            stream = null;
            written.Dispose();
            Disk.Flush(temporaryPath);
        }
    }
}
