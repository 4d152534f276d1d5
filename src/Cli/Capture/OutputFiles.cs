using MocapWeb.Domain;
using MocapWeb.Domain.Files;
using MocapWeb.Domain.Formats;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Shapes;

namespace MocapWeb.Cli.Capture;

/// <summary>The files that a capture was asked for: checked before the work, and put in place only once all are whole.</summary>
internal sealed class OutputFiles
{
    private readonly (string Path, Action<Motion, Figure, Stream> Write)[] outputs;

    private OutputFiles((string, Action<Motion, Figure, Stream>)[] outputs) => this.outputs = outputs;

    public IEnumerable<string> Paths => outputs.Select(output => output.Path);

    /// <summary>Whether any of them holds the performer's body, which takes seconds to fit.</summary>
    public bool WantBody => MotionFormat.All.Any(format =>
        format.HoldsBody && Paths.Any(path => path.EndsWith(format.Extension, StringComparison.OrdinalIgnoreCase)));

    /// <param name="extras">Further files, each wanted if it has a path.</param>
    /// <param name="inputs">Files that no output may replace.</param>
    public static OutputFiles Check(
        IEnumerable<string> paths, ExportOptions options, (string? Path, Action<Motion, Stream> Write)[] extras, string?[] inputs)
    {
        var outputs = paths.Select(path => (Path: path, Write: WriterOf(path, options))).DistinctBy(output => Path.GetFullPath(output.Path)).ToList();
        foreach (var extra in extras.Where(extra => extra.Path is not null))
        {
            outputs.Add((extra.Path!, (motion, _, stream) => extra.Write(motion, stream)));
        }

        var taken = inputs.OfType<string>().Select(Path.GetFullPath).ToHashSet();
        foreach (var (path, _) in outputs)
        {
            if ((path == "" ? "it is no name" : taken.Add(Path.GetFullPath(path)) ? Obstacle(
                path) : "it is also given as an input or another output") is { } cause)
            {
                throw new BadInputException($"'{path}' cannot be written: {cause}.");
            }
        }

        return new([.. outputs]);
    }

    public void Write(Motion motion, Figure figure, CancellationToken ct)
    {
        var files = Paths.Select(path => new StagedFile(path)).ToList();
        try
        {
            foreach (var (output, file) in outputs.Zip(files))
            {
                file.Write(stream => output.Write(motion, figure, stream));
                ct.ThrowIfCancellationRequested();
            }

            files.ForEach(file => file.Commit());
        }
        finally
        {
            files.ForEach(file => file.Dispose());
        }
    }

    private static Action<Motion, Figure, Stream> WriterOf(string path, ExportOptions options)
    {
        var format = MotionFormat.Of(path);
        return (motion, figure, stream) =>
            format.Write(motion, stream, options with { Name = Path.GetFileNameWithoutExtension(path), Figure = figure });
    }

    public static string? Obstacle(string path)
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
