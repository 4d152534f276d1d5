using System.CommandLine;
using MocapWeb.Domain;
using MocapWeb.Domain.Formats;

namespace MocapWeb.Cli.Capture;

/// <summary>The options that say which frames to use, whom to follow in them, and how.</summary>
internal sealed class FootageFlags
{
    private readonly Option<string> start = new("--start") { Description = "Leave out what comes before this time in the file", HelpName = "SECONDS" };

    private readonly Option<string> end = new("--end") { Description = "Leave out what comes after this time in the file", HelpName = "SECONDS" };

    private readonly Option<string> fps =
        new("--fps") { Description = "The rate at which the frames were recorded: for slow motion, or keypoints without a video", HelpName = "N" };

    private readonly Option<string> size =
        new("--size") { Description = "The picture in which the keypoints were found; otherwise the video's", HelpName = "WxH" };

    private readonly Option<string> person =
        new("--person") { Description = "Follow whoever is at this pixel at this time; otherwise the most prominent", HelpName = "X,Y[,SECONDS]" };

    private readonly Option<string> tracker = new("--tracker")
    {
        Description = "How joints are found in the picture; otherwise neural",
        HelpName = string.Join('|', Choice.Names<Tracker>()),
    };

    private readonly Option<string> preset = new("--preset")
    {
        Description = "For --tracker neural: best takes two to three times as long, and follows fast or unusual movement better",
        HelpName = string.Join('|', Choice.Names<Preset>()),
    };

    private readonly Option<string> box = new("--box")
    {
        Description = "For --tracker keyframes, a box around the figure at this time; otherwise it is whatever moves",
        HelpName = "X,Y,W,H[,SECONDS]",
    };

    public Option[] All => [tracker, preset, size, fps, start, end, person, box];

    public FootageOptions Read(ParseResult arguments)
    {
        var picture = PictureSize.Parse(arguments.GetValue(size), size.Name);
        return new FootageOptions
        {
            StartSeconds = Quantity.Time.Parse(arguments.GetValue(start), start.Name),
            EndSeconds = Quantity.Time.Parse(arguments.GetValue(end), end.Name),
            FramesPerSecond = Quantity.FrameRate.Parse(arguments.GetValue(fps), fps.Name),
            Width = picture?.Width,
            Height = picture?.Height,
            Person = PersonPick.Parse(arguments.GetValue(person), person.Name),
            Tracker = Choice.Parse<Tracker>(arguments.GetValue(tracker), tracker.Name),
            Preset = Choice.Parse<Preset>(arguments.GetValue(preset), preset.Name),
            Box = FigureBox.Parse(arguments.GetValue(box), box.Name),
        }.Checked();
    }
}
