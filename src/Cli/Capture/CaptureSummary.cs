using MocapWeb.Domain;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Motions;

namespace MocapWeb.Cli.Capture;

internal static class CaptureSummary
{
    public static void Print(Motion motion, CaptureOptions options, IEnumerable<string> paths)
    {
        Console.WriteLine($"Frames        {motion.Times.Count} over {motion.Times[^1]:F2} s, the performer seen in {motion.Observed.Count(seen => seen)}");
        Console.WriteLine($"Height        {motion.HeightMetres:F2} m, {Describe(motion.HeightSource, "--height")}");
        foreach (var view in motion.Views)
        {
            if (motion.Views.Count > 1)
            {
                Console.WriteLine($"{options.NameOf(view.Index)}: {ViewReport.Of(motion, view).Text}");
            }

            var camera = view.Cameras[0];
            var millimetres = camera.FocalPixels / Camera.FocalPixelsOf(1, camera.Width, camera.Height);
            Console.WriteLine($"Focal length  {millimetres:0.#} mm (35 mm equivalent), {Describe(view.FocalSource, "--focal-length")}");
        }

        Console.WriteLine($"Wrote         {string.Join(", ", paths)}");
        foreach (var warning in motion.Warnings)
        {
            Console.Error.WriteLine($"Warning: {warning}");
        }
    }

    private static string Describe(Provenance source, string option) => source switch
    {
        Provenance.Given => "as given",
        Provenance.Metadata => "from the video's metadata",
        Provenance.Estimated => $"estimated; state it with {option}",
        _ => $"a typical value; state it with {option}",
    };
}
