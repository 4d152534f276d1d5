namespace MocapWeb.Bench;

/// <summary>A temporary folder.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("mocapweb-bench-");

    public string this[string name] => Path.Join(folder.FullName, name);

    public void Dispose() => folder.Delete(recursive: true);
}
