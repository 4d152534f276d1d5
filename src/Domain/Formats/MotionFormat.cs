using MocapWeb.Domain.Motions;

namespace MocapWeb.Domain.Formats;

/// <summary>A kind of file that a motion is exported as. The routes and the command line offer all that are listed here.</summary>
public sealed class MotionFormat
{
    private readonly Action<ExportClip, Stream> write;

    private MotionFormat(string extension, string mediaType, string description, Action<ExportClip, Stream> write) =>
        (Extension, MediaType, Description, this.write) = (extension, mediaType, description, write);

    public static IReadOnlyList<MotionFormat> All { get; } =
    [
        new(".bvh", "text/plain", "Biovision hierarchy: centimetres, Y up, at a fixed frame rate.", BvhWriter.Write),
        new(".json", "application/json", "Joints, rotations, cameras and keypoints: metres, at the video's own timestamps.", MotionJsonWriter.Write),
        new(".glb", "model/gltf-binary", "Binary glTF: a skinned figure with one animation, in metres.", GlbWriter.Write) { HoldsBody = true },
        new(".trc", "text/tab-separated-values", "Marker paths for OpenSim: millimetres, X forward and Y up, at a fixed frame rate.", TrcWriter.Write),
        new(".csv", "text/csv", "A row a frame: joints' positions in metres, and clinical joint angles in degrees.", CsvWriter.Write),
    ];

    /// <summary>In lower case, with its dot.</summary>
    public string Extension { get; }

    public string MediaType { get; }

    public string Description { get; }

    /// <summary>Whether it is written with <see cref="ExportOptions.Figure"/>, which takes seconds to fit.</summary>
    public bool HoldsBody { get; private init; }

    /// <exception cref="BadInputException">The path's extension names no format.</exception>
    public static MotionFormat Of(string path) =>
        All.FirstOrDefault(format => path.EndsWith(format.Extension, StringComparison.OrdinalIgnoreCase))
        ?? throw new BadInputException(
            $"The extension of '{path}' names no format; use one of {string.Join(", ", All.Select(format => format.Extension))}.");

    /// <summary>Leaves the stream open.</summary>
    /// <exception cref="BadInputException">The options leave no frame, or too many.</exception>
    public void Write(Motion motion, Stream output, ExportOptions? options = null) => write(new ExportClip(motion, options ?? new()), output);
}
