using MocapWeb.Domain;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Shapes;

namespace MocapWeb.Cli.Capture;

internal static class CaptureSummary
{
    public static void Print(Motion motion, Figure figure, CaptureOptions options, IEnumerable<string> paths)
    {
        Console.WriteLine($"Frames        {motion.Times.Count} over {motion.Times[^1]:F2} s, the performer seen in {motion.Observed.Count(seen => seen)}");
        var isMeasured = options.Calibration is not null && motion.Views.Count > 1 && motion.HeightSource == Provenance.Estimated;
        var heightSource = isMeasured ? "as the calibration measures it" : Describe(motion.HeightSource, "--height");
        Console.WriteLine($"Height        {motion.HeightMetres:F2} m, {heightSource}");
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

        if (figure.IsFitted && figure.Measure(motion) is var (heightMetres, girths))
        {
            Console.WriteLine($"Body          {heightMetres:F2} m from sole to crown; girths estimated with clothes, in metres:");
            Console.WriteLine($"              chest {girths.Chest:F2}, waist {girths.Waist:F2}, hips {girths.Hips:F2}, "
                + $"upper arm {girths.UpperArm:F2}, thigh {girths.Thigh:F2}, calf {girths.Calf:F2}");
        }

        Console.WriteLine($"Wrote         {string.Join(", ", paths)}");
        foreach (var warning in motion.Warnings.Concat(figure.Warnings))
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
