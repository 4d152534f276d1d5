using System.Numerics;
using MocapWeb.Vision.Imaging.Matching;

namespace MocapWeb.Vision.Propagation;

/// <summary>
/// The colours at a joint. A wrist fills only a third of a patch that is large enough to recognise it by, so matching would
/// follow the background behind it. Every other colour is therefore painted over with one plain colour first.
/// </summary>
internal sealed class LimbColours
{
    private const float CoreSteps = 1.5f;

    /// <summary>How far a colour may stray and still half count: in levels across its own hue, and as a share of its brightness along it.</summary>
    private const float HueLevels = 14, ShadeShare = 0.3f, ShadeLevels = 20;

    private readonly (Vector4 Hue, float Brightness)[] colours;
    private readonly Vector4 fill;

    /// <param name="step">The source's pixels for each of the patch's.</param>
    public LimbColours(Picture picture, Vector2 joint, float step)
    {
        Vector4[] core = [picture.ColourAt(joint), .. Enumerable.Range(0, 6).Select(turn =>
            picture.ColourAt(joint + CoreSteps * step * new Vector2(float.CosPi(turn / 3f), float.SinPi(turn / 3f))))];
        colours = [.. core.Select(colour => colour + new Vector4(1, 1, 1, 0)).Select(colour => (Vector4.Normalize(colour), colour.Length()))];
        var mean = core.Aggregate(Vector4.Add) / core.Length;
        fill = mean + new Vector4(1, 1, 1, 0) * (Vector4.Sum(mean) < 3 * 100 ? 100 : -100);
    }

    public Vector4 Isolate(Vector4 colour)
    {
        var nearest = float.MaxValue;
        foreach (var (hue, brightness) in colours)
        {
            var along = Vector4.Dot(colour, hue);
            var shade = (along - brightness) / (ShadeShare * brightness + ShadeLevels);
            nearest = Math.Min(nearest, (colour - along * hue).LengthSquared() / (HueLevels * HueLevels) + shade * shade);
        }

        return Vector4.Lerp(fill, colour, 1 / (1 + nearest * nearest));
    }
}
