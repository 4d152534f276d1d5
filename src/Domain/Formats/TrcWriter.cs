using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Text;

namespace MocapWeb.Domain.Formats;

/// <summary>Marker paths for OpenSim: three rows of header, two of labels, a blank one, then a row a frame, all divided by tabs.</summary>
internal static class TrcWriter
{
    public static void Write(ExportClip clip, Stream output)
    {
        var (frames, skeleton, unit) = (clip.AtFixedRate(), clip.Skeleton, clip.Options.Unit ?? LengthUnit.Millimetres);
        (string Name, Joint Joint, Vec3 Offset)[] markers =
        [
            .. Skeleton.Joints.Select(joint => ($"{joint}", joint, Vec3.Zero)),
            .. Skeleton.Joints.Where(skeleton.Tips.ContainsKey).Select(joint => ($"{joint}End", joint, skeleton.Tips[joint])),
        ];

        using var text = new StreamWriter(output, leaveOpen: true) { NewLine = "\n" };
        var rate = Decimals.Text(1 / frames.StepSeconds, 6);
        text.WriteLine($"PathFileType\t4\t(X/Y/Z)\t{FileName(clip.Options)}");
        text.WriteLine("DataRate\tCameraRate\tNumFrames\tNumMarkers\tUnits\tOrigDataRate\tOrigDataStartFrame\tOrigNumFrames");
        text.WriteLine($"{rate}\t{rate}\t{frames.Count}\t{markers.Length}\t{unit.Symbol}\t{rate}\t1\t{frames.Count}");
        text.WriteLine("Frame#\tTime" + string.Concat(markers.Select(marker => $"\t{marker.Name}\t\t")));
        text.WriteLine("\t" + string.Concat(Enumerable.Range(1, markers.Length).Select(number => $"\tX{number}\tY{number}\tZ{number}")));
        text.WriteLine();
        foreach (var (frame, pose) in frames.Poses.Index())
        {
            var placed = skeleton.Place(pose);
            var points = markers.Select(marker => unit.Text(InOpenSim(placed[(int)marker.Joint] * marker.Offset), '\t'));
            text.WriteLine($"{frame + 1}\t{Decimals.Text(frame * frames.StepSeconds, 6)}\t{string.Join('\t', points)}");
        }
    }

    /// <summary>OpenSim's models face +X, with Z to their right.</summary>
    private static Vec3 InOpenSim(Vec3 point) => new(point.Z, point.Y, -point.X);

    /// <summary>One cell for any reader. TRC files are opened in spreadsheets too, which run a cell that starts like a formula.</summary>
    private static string FileName(ExportOptions options) =>
        string.Concat(options.Name.Select((letter, index) =>
            char.IsControl(letter) || char.IsWhiteSpace(letter) || letter is '"' or ',' or ';' || (index == 0 && letter is '=' or '+' or '-' or '@')
                ? '_'
                : letter))
        + (options.Revision is { } revision ? $"-r{revision}.trc" : ".trc");
}
