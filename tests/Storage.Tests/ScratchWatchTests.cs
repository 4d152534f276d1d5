using MocapWeb.Storage.Files;

namespace MocapWeb.Storage.Tests;

public sealed class ScratchWatchTests : IDisposable
{
    private const int Patience = 3;

    private readonly string root = Directory.CreateTempSubdirectory("mocapweb-").FullName;

    public void Dispose() => Directory.Delete(root, recursive: true);

    [Fact]
    public void The_upload_of_a_dead_process_goes_and_that_of_a_live_one_stays_however_long_it_stalls()
    {
        using DataFolder dead = DataFolder.Open(root, isShared: true), slow = DataFolder.Open(root, isShared: true), other = DataFolder.Open(root, isShared: true);
        string[] kept = [slow.ScratchOf(Guid.NewGuid()).SourcePath(0), Path.Join(root, "scratch/mine/notes.txt")];
        string[] left = [dead.ScratchOf(Guid.NewGuid()).SourcePath(0), Path.Join(root, $"scratch/{Guid.NewGuid()}/view-0-source")];
        foreach (var path in kept.Concat(left))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, "bytes");
        }

        ScratchWatch[] watches = [new(slow), new(other)];
        void Look(int times) => Enumerable.Repeat(watches, times).SelectMany(each => each).ToList().ForEach(watch => watch.Look(Patience));

        Look(Patience);
        Assert.All(left, path => Assert.True(File.Exists(path)));
        Look(10 * Patience);
        Assert.Equal(kept.Order(), Directory.GetFiles(Path.Join(root, "scratch"), "*", SearchOption.AllDirectories).Order());
    }
}
