using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Text;

namespace MocapWeb.Domain.Formats;

/// <summary>A row a frame of positions and clinical angles, as RFC 4180. No cell holds a user's text, so none needs quoting.</summary>
internal static class CsvWriter
{
    public static void Write(ExportClip clip, Stream output)
    {
        var unit = clip.Options.Unit ?? LengthUnit.Metres;
        using var text = new StreamWriter(output, leaveOpen: true) { NewLine = "\r\n" };
        WriteRow(
        [
            "frame", "time_s", "observed",
            .. Skeleton.Joints.SelectMany(joint => "xyz".Select(axis => $"{joint}_{axis}_{unit.Symbol}")),
            .. ClinicalAngle.All.Select(angle => $"{angle.Name}_deg"),
        ]);
        foreach (var (frame, (pose, observed)) in clip.Poses.Zip(clip.Observed).Index())
        {
            WriteRow(
            [
                $"{frame}", Decimals.Text(clip.Times[frame], 6), observed ? "1" : "0",
                .. clip.Skeleton.Place(pose).Select(placed => unit.Text(placed.Translation, ',')),
                .. ClinicalAngle.All.Select(angle => Decimals.Text(angle.Degrees(pose), 2)),
            ]);
        }

        void WriteRow(string[] cells) => text.WriteLine(string.Join(',', cells));
    }
}
