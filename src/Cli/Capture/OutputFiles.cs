using MocapWeb.Domain;
using MocapWeb.Domain.Formats;
using MocapWeb.Domain.Motions;
using MocapWeb.Storage.Files;

namespace MocapWeb.Cli.Capture;

/// <summary>The files that a capture was asked for: checked before the work, and put in place only once all are whole.</summary>
internal sealed class OutputFiles
{
    private OutputFiles(IReadOnlyList<string> paths) => Paths = paths;

    public IReadOnlyList<string> Paths { get; }

    public static OutputFiles Check(IEnumerable<string> paths) => new([.. paths.Select(Check).DistinctBy(Path.GetFullPath)]);

    public void Write(Motion motion, CancellationToken ct)
    {
        var files = Paths.Select(path => new StagedFile(path)).ToList();
        try
        {
            foreach (var (path, file) in Paths.Zip(files))
            {
                file.Write(stream => MotionFormat.Of(path).Write(motion, stream));
                ct.ThrowIfCancellationRequested();
            }

            files.ForEach(file => file.Commit());
        }
        finally
        {
            files.ForEach(file => file.Dispose());
        }
    }

    private static string Check(string path)
    {
        _ = MotionFormat.Of(path);
        return Obstacle(path) is { } cause ? throw new BadInputException($"'{path}' cannot be written: {cause}.") : path;
    }

    private static string? Obstacle(string path)
    {
        try
        {
            using var trial = new StagedFile(path);
            trial.Write(_ => { });
            return Directory.Exists(path) ? "it is a folder" : null;
        }
        catch (DirectoryNotFoundException)
        {
            return "its folder does not exist";
        }
        catch (UnauthorizedAccessException)
        {
            return "there is no permission to write in its folder";
        }
    }
}
