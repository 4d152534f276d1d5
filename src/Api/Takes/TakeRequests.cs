using System.ComponentModel;
using System.Text;
using System.Text.Json.Serialization;
using MocapWeb.Api.Performers;
using MocapWeb.Domain;
using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Formats;

namespace MocapWeb.Api.Takes;

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record RenameRequest(string Name);

[Description("A height, focal length or performer that is null or left out is estimated.")]
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record RetryRequest(
    double? HeightMetres = null,
    double? FocalLengthMillimetres = null,
    [property: Description("Replaces the take's own, and a change tracks it again. Left out, it stays.")] FootageOptions? Footage = null,
    BuildResource? Performer = null,
    [property: Description("For each view, the seconds by which it started after the first, or null to find that. Left out, they stay.")]
    double?[]? OffsetsSeconds = null,
    [property: Description("The text of a calibration file, or empty for none. Left out, it stays.")] string? Calibration = null)
{
    public CaptureOptions ApplyTo(CaptureOptions options) => options with
    {
        HeightMetres = Quantity.Height.Check(HeightMetres, "heightMetres"),
        FocalLengthMillimetres = Quantity.FocalLength.Check(FocalLengthMillimetres, "focalLengthMillimetres"),
        Performer = Performer?.Checked(),
        Footage = Footage is null ? options.Footage : Replace(options.Footage, Footage),
        Views = OffsetsSeconds is null ? options.Views : ViewOptions.WithOffsets(options.Views, OffsetsSeconds, "offsetsSeconds"),
        Calibration = Calibration is null ? options.Calibration : ReadRig(Calibration, options.ViewCount),
    };

    private static Rig? ReadRig(string text, int viewCount)
    {
        var rig = string.IsNullOrWhiteSpace(text) ? null : RigToml.Read(Encoding.UTF8.GetBytes(text));
        rig?.CheckAgainst(viewCount);
        return rig;
    }

    /// <summary>Keypoints cannot do without their size and rate, so those stay unless they are given.</summary>
    private static FootageOptions Replace(FootageOptions old, FootageOptions given)
    {
        var size = given is { Width: null, Height: null } ? (PictureSize?)null : new PictureSize(given.Width ?? 0, given.Height ?? 0).Checked();
        return new FootageOptions
        {
            StartSeconds = Quantity.Time.Check(given.StartSeconds, "startSeconds"),
            EndSeconds = Quantity.Time.Check(given.EndSeconds, "endSeconds"),
            FramesPerSecond = Quantity.FrameRate.Check(given.FramesPerSecond, "framesPerSecond") ?? (old.Width is null ? null : old.FramesPerSecond),
            Width = size?.Width ?? old.Width,
            Height = size?.Height ?? old.Height,
            Person = given.Person?.Checked("person"),
            Tracker = Choice.Check(given.Tracker, "tracker"),
            Preset = Choice.Check(given.Preset, "preset"),
            Box = given.Box?.Checked("box"),
        }.Checked();
    }
}
