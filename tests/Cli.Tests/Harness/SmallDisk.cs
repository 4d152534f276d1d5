using MocapWeb.Cluster;

namespace MocapWeb.Cli.Tests.Harness;

/// <summary>A real file system of 40 MB over a folder's <c>data</c>. Only the commands that enter its namespace see it.</summary>
internal sealed class SmallDisk(Node keeper) : IDisposable
{
    /// <summary>Runs MocapWeb on this disk.</summary>
    public string[] MocapWeb => ["nsenter", $"--target={keeper.Id}", "--user", "--mount", "--wd", "--preserve-credentials", .. Node.MocapWeb];

    public static async Task<SmallDisk> MountAsync(Folder folder)
    {
        var keeper = new Node(
            folder.Path, [.. Namespaces.OwnMounts, "sh", "-c", "mkdir data && mount -t tmpfs -o size=40m none data && echo mounted && exec sleep infinity"]);
        await keeper.EndOfLineAsync("mounted");
        return new(keeper);
    }

    /// <summary>Takes the last free byte, as another program might.</summary>
    public void Fill()
    {
        using var filler = new FileStream($"/proc/{keeper.Id}/cwd/data/filler", FileMode.Append, FileAccess.Write, FileShare.None, bufferSize: 0);
        var full = Assert.Throws<IOException>(() => filler.Write(new byte[41 << 20]));
        Assert.Contains("No space left", full.Message, StringComparison.Ordinal);
    }

    public void Dispose() => keeper.Dispose();
}
