namespace MocapWeb.Scenes;

/// <summary>Six seconds of work at a tripod, for <see cref="Filming.Steer"/>.</summary>
public static class CameraWork
{
    /// <summary>One move at a time, with a rest between, as in Peng and Li's test.</summary>
    public static (double Pan, double Tilt, double Zoom) InTurn(double seconds) =>
        (8 * Ease(seconds, 0.6, 1), 4 * Ease(seconds, 2.4, 0.8), 1 + 0.25 * Ease(seconds, 4.2, 1.2));

    public static (double Pan, double Tilt, double Zoom) PanAndZoom(double seconds) => (8 * Ease(seconds, 1.5, 2.5), 0, 1 + 0.25 * Ease(seconds, 1.5, 2.5));

    private static double Ease(double seconds, double start, double duration) => (1 - Math.Cos(Math.PI * Math.Clamp((seconds - start) / duration, 0, 1))) / 2;
}
