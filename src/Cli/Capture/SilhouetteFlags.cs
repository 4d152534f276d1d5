using System.CommandLine;
using MocapWeb.Domain;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Cli.Capture;

/// <summary>
/// The files that may stand in for the silhouette tracker's own estimate of the background. Each flag is named after its side file.
/// </summary>
internal sealed class SilhouetteFlags
{
    public Option<string[]>[] All { get; } =
    [
        new("--background") { Description = "For --tracker silhouette, a picture of the scene with nobody in it, once a view", HelpName = "PICTURE" },
        new("--mask") { Description = "For --tracker silhouette, a video that is white on the performer, once a view", HelpName = "VIDEO" },
    ];

    public ViewFiles[] AddTo(ViewFiles[] views, ParseResult arguments, FootageOptions footage)
    {
        (string Flag, string[] Paths)[] given = [.. All.Select(flag => (flag.Name, arguments.GetValue(flag) ?? []))];
        foreach (var (flag, paths) in given)
        {
            SideFileRule.Check(flag, paths.Length, views.Count(view => view.VideoPath is not null), footage.Tracker);
            if (paths.FirstOrDefault(path => !File.Exists(path)) is { } missing)
            {
                throw new BadInputException($"There is no file '{missing}' for {flag}.");
            }
        }

        return [.. views.Select((view, index) => view with
        {
            SideFiles = given.Where(files => index < files.Paths.Length)
                .ToDictionary(files => files.Flag.TrimStart('-'), files => files.Paths[index]),
        })];
    }
}
