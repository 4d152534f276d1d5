namespace MocapWeb.Storage.Files;

/// <summary>A file that appears whole or not at all: written beside its place, then renamed into it.</summary>
public sealed class StagedFile(string path) : IDisposable
{
    private readonly string temporaryPath = Path.Join(Path.GetDirectoryName(path), $".{Guid.NewGuid():N}.partial");

    public void Write(Action<Stream> write)
    {
        using (var stream = File.Create(temporaryPath, bufferSize: 1 << 16))
        {
            write(stream);
        }

        Disk.Flush(temporaryPath);
    }

    public void Commit()
    {
        File.Move(temporaryPath, path, overwrite: true);
        Disk.Flush(Path.GetDirectoryName(Path.GetFullPath(path))!);
    }

    public void Dispose()
    {
        if (File.Exists(temporaryPath))
        {
            File.Delete(temporaryPath);
        }
    }
}
