using System.CommandLine;
using MocapWeb.Domain;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Cli.Capture;

/// <summary>The arguments that name each view's files, and say when it started.</summary>
internal sealed class ViewFlags
{
    private readonly Option<string[]> keypoints = new("--keypoints")
    {
        Description = "2D joints in place of tracking, once a view: OpenPose's BODY_25 as a folder or zip, or AlphaPose's JSON",
        HelpName = "PATH",
    };

    private readonly Option<string> offsets = new("--offsets")
    {
        Description = "The seconds by which each view started after the first, such as 0,-1.25,auto; otherwise found",
        HelpName = "LIST",
    };

    public Argument<string[]> Videos { get; } = new("VIDEO")
    {
        Description = "A video of a person, or up to eight views of one take; not needed with --keypoints, --size and --fps",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public Option[] All => [keypoints, offsets];

    public ViewFiles[] ReadFiles(ParseResult arguments, FootageOptions footage)
    {
        var (videos, joints) = (arguments.GetValue(Videos) ?? [], arguments.GetValue(keypoints) ?? []);

        // The parser takes whatever it does not know for one more video.
        if (videos.FirstOrDefault(path => !File.Exists(path)) is { } missing)
        {
            throw new BadInputException(
                missing.StartsWith('-') ? $"There is no option {missing}; see mocapweb capture --help."
                : Directory.Exists(missing) ? $"'{missing}' is a folder, not a video file."
                : $"The video '{missing}' does not exist.");
        }

        if (joints.FirstOrDefault(path => !Path.Exists(path)) is { } absent)
        {
            throw new BadInputException($"There is no keypoints file or folder '{absent}'.");
        }

        return (videos, joints) switch
        {
            ([], []) => throw new BadInputException("Give a video, or --keypoints with --size and --fps; see mocapweb capture --help."),
            ([_, ..], [_, ..]) when videos.Length != joints.Length =>
                throw new BadInputException($"Give --keypoints once for each video, in the same order: there are {joints.Length} for {videos.Length}."),
            ([], _) when footage.Width is null || footage.FramesPerSecond is null =>
                throw new BadInputException("Without a video, --keypoints needs --size WxH and --fps N, such as --size 1920x1080 --fps 30."),
            (_, []) when footage.Width is not null => throw new BadInputException("--size goes with --keypoints; a video states its own size."),
            _ => [.. Enumerable.Range(0, Math.Max(videos.Length, joints.Length))
                .Select(view => new ViewFiles(videos.ElementAtOrDefault(view), joints.ElementAtOrDefault(view)))],
        };
    }

    public ViewOptions[] ReadOptions(ParseResult arguments, ViewFiles[] views) => ViewOptions.WithOffsets(
        [.. views.Select(view => new ViewOptions(Path.GetFileName(Path.TrimEndingDirectorySeparator(view.VideoPath ?? view.KeypointsPath!))))],
        arguments.GetValue(offsets),
        offsets.Name);
}
