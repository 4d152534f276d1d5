using System.Numerics;

namespace MocapWeb.Vision.Neural.Following;

/// <summary>A person when last seen: where they were going and what they looked like. Time may run either way from there.</summary>
/// <param name="Velocity">Of the hips, in pixels a second.</param>
internal sealed record Heading(Body Body, double Seconds, Appearance Appearance, Vector2 Velocity = default)
{
    private const double VelocityMemorySeconds = 0.1;
    private const double AppearanceMemorySeconds = 1;

    /// <summary>An unseen person is expected to keep going for about this long.</summary>
    private const double MomentumSeconds = 0.5;

    // One standard deviation of a person's change from what was expected of them.
    private const float ColourSigma = 0.1f;
    private const float LogSizeSigma = 0.25f;
    private const float PlaceSigmaRadii = 0.2f;
    private const float SpeedSigmaRadiiASecond = 1.5f;

    public Crop CropAt(double seconds)
    {
        var elapsed = seconds - Seconds;
        return Body.Crop with { Centre = Body.Hips + Velocity * (float)(elapsed / (1 + Math.Abs(elapsed) / MomentumSeconds)) };
    }

    /// <summary>How unlike this person a body is in colour, size and place, in standard deviations.</summary>
    public float Misfit(Body body, Appearance appearance, double seconds)
    {
        var reach = Body.Radius * (PlaceSigmaRadii + SpeedSigmaRadiiASecond * (float)Math.Abs(seconds - Seconds));
        return new Vector3(
            Appearance.DistanceTo(appearance) / ColourSigma,
            MathF.Log(body.Radius / Body.Radius) / LogSizeSigma,
            Vector2.Distance(body.Hips, CropAt(seconds).Centre) / reach).Length();
    }

    public Heading Then(Body body, Appearance appearance, double seconds)
    {
        var elapsed = seconds - Seconds;
        return new(
            body,
            seconds,
            Appearance.Toward(appearance, Forgotten(AppearanceMemorySeconds)),
            Vector2.Lerp(Velocity, (body.Hips - Body.Hips) / (float)elapsed, Forgotten(VelocityMemorySeconds)));

        float Forgotten(double memorySeconds) => (float)(1 - Math.Exp(-Math.Abs(elapsed) / memorySeconds));
    }
}
