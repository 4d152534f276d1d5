using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Text;
using Tomlyn;
using Tomlyn.Model;

namespace MocapWeb.Domain.Calibration;

/// <summary>The calibration file of Pose2Sim and Anipose: a table for each camera, in OpenCV's conventions.</summary>
public static class RigToml
{
    /// <summary>OpenCV puts the first pixel's centre at 0, and we at 0.5.</summary>
    private const double HalfPixel = 0.5;

    private static readonly string[] CameraKeys = ["matrix", "distortions", "rotation", "translation"];

    /// <exception cref="BadInputException">The text is no such file.</exception>
    public static Rig Read(byte[] bytes)
    {
        var cameras = new List<Camera>();
        foreach (var (name, value) in Parse(TextDecoder.Decode(bytes)))
        {
            if (value is TomlTable table && Array.Exists(CameraKeys, table.ContainsKey))
            {
                BadInputException.Naming($"The calibration's [{name}]", () => cameras.Add(ReadCamera(table)));
            }
        }

        return cameras.Count > 0
            ? new(cameras)
            : throw new BadInputException("The calibration has no camera. Each needs a table with size, matrix, distortions, rotation and translation.");
    }

    public static void Write(Rig rig, Stream output)
    {
        using var text = new StreamWriter(output, leaveOpen: true) { NewLine = "\n" };
        foreach (var (index, camera) in rig.Cameras.Index())
        {
            var (optics, centre, name) = (camera.Optics ?? new(), camera.Centre, FormattableString.Invariant($"cam_{index + 1:00}"));
            var (turn, shift) = (camera.CameraFromWorld.Rotation.ToRotationVector(), camera.CameraFromWorld.Translation);
            text.WriteLine($"[{name}]");
            text.WriteLine($"name = \"{name}\"");
            text.WriteLine(FormattableString.Invariant($"size = [{camera.Width}, {camera.Height}]"));
            text.WriteLine(
                $"matrix = [{List(camera.FocalPixels, 0, centre.X - HalfPixel)}, "
                + $"{List(0, camera.FocalPixels * optics.Aspect, centre.Y - HalfPixel)}, {List(0, 0, 1)}]");
            text.WriteLine($"distortions = {List([optics.K1, optics.K2, optics.P1, optics.P2, .. optics.K3 == 0 ? [] : new[] { optics.K3 }])}");
            text.WriteLine($"rotation = {List(turn.X, turn.Y, turn.Z)}");
            text.WriteLine($"translation = {List(shift.X, shift.Y, shift.Z)}");
            text.WriteLine("fisheye = false");
            text.WriteLine();
        }

        text.WriteLine("[metadata]");
        text.WriteLine("adjusted = true");
    }

    /// <summary>Always with a decimal point: the parser that both programs use refuses an array that mixes integers and floats.</summary>
    private static string List(params double[] values) =>
        $"[{string.Join(", ", values.Select(value => Decimals.Round(value, 12).ToString("0.0###########", CultureInfo.InvariantCulture)))}]";

    private static TomlTable Parse(string text)
    {
        try
        {
            // Letters of a legacy code page can only be in names and comments, which do not matter, but the parser refuses their stand-in.
            // It also refuses the no-break spaces of text that was copied from a page.
            return TomlSerializer.Deserialize<TomlTable>(text.Replace('\uFFFD', '_').Replace('\u00A0', ' ')) ?? [];
        }
        catch (TomlException error)
        {
            throw new BadInputException($"The calibration is not valid TOML: {TextDecoder.PointAt(text, error.Line ?? 1, error.Column ?? 1)}", error);
        }
    }

    private static Camera ReadCamera(TomlTable table)
    {
        if (table.TryGetValue("fisheye", out var fisheye) && fisheye is true)
        {
            throw new BadInputException("fisheye lenses are not supported. Calibrate with the ordinary lens model, or leave the calibration out.");
        }

        var (size, matrix) = (Numbers(table, "size", 2, 2), Numbers(table, "matrix", 9, 9));
        double[] bend = [.. table.ContainsKey("distortions") ? Numbers(table, "distortions", 0, 5) : [], 0, 0, 0, 0, 0];
        var (turn, shift) = (Numbers(table, "rotation", 3, 3), Numbers(table, "translation", 3, 3));
        if (!size.All(side => side is >= 1 and <= 100_000) || matrix is not [> 0, _, _, _, > 0, _, 0, 0, 1])
        {
            throw new BadInputException("size must be [width, height] in pixels, and matrix [[fx, 0, cx], [0, fy, cy], [0, 0, 1]].");
        }

        var (width, height) = ((int)Math.Round(size[0]), (int)Math.Round(size[1]));
        return new(width, height, matrix[0], new(Quat.FromRotationVector(new(turn[0], turn[1], turn[2])), new(shift[0], shift[1], shift[2])))
        {
            Optics = new()
            {
                CentreX = matrix[2] + HalfPixel - width / 2.0,
                CentreY = matrix[5] + HalfPixel - height / 2.0,
                Aspect = matrix[4] / matrix[0],
                K1 = bend[0],
                K2 = bend[1],
                P1 = bend[2],
                P2 = bend[3],
                K3 = bend[4],
            },
        };
    }

    private static double[] Numbers(TomlTable table, string key, int least, int most)
    {
        double[] numbers = table.TryGetValue(key, out var value) ? [.. Flatten(value)] : throw new BadInputException($"{key} is missing.");
        return numbers.Length >= least && numbers.Length <= most && numbers.All(double.IsFinite)
            ? numbers
            : throw new BadInputException($"{key} must be {(least == most ? "" : "at most ")}{most} numbers between [ and ].");

        static IEnumerable<double> Flatten(object? value) => value switch
        {
            TomlArray array => array.SelectMany(Flatten),
            double number => [number],
            long number => [number],
            _ => [double.NaN],
        };
    }

    /// <summary>Among a take's options, a rig is the text of its file.</summary>
    internal sealed class AsJsonText : JsonConverter<Rig>
    {
        public override Rig Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            RigToml.Read(Encoding.UTF8.GetBytes(reader.GetString() ?? ""));

        public override void Write(Utf8JsonWriter writer, Rig value, JsonSerializerOptions options)
        {
            using var text = new MemoryStream();
            RigToml.Write(value, text);
            writer.WriteStringValue(text.ToArray());
        }
    }
}
