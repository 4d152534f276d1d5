using System.Globalization;

namespace MocapWeb.Domain;

/// <summary>A bound on input, far above what people bring. An environment variable changes it, alike for every command.</summary>
public sealed class Limit
{
    private readonly string variable, unit;
    private readonly int usual;

    private Limit(string variable, int usual, string unit) => (this.variable, this.usual, this.unit) = (variable, usual, unit);

    internal static Limit Minutes { get; } = new("MOCAPWEB_MAX_MINUTES", 240, "minutes");

    internal static Limit Frames { get; } = new("MOCAPWEB_MAX_FRAMES", 1_000_000, "frames");

    internal static Limit SidePixels { get; } = new("MOCAPWEB_MAX_SIDE_PIXELS", 8192, "pixels a side");

    public static Limit Annotations { get; } = new("MOCAPWEB_MAX_ANNOTATIONS", 100_000, "annotations");

    internal static Limit KeypointFiles { get; } = new("MOCAPWEB_MAX_KEYPOINT_FILES", 1_000_000, "files");

    internal static Limit KeypointMegabytes { get; } = new("MOCAPWEB_MAX_KEYPOINT_MB", 1000, "MB");

    internal static Limit ProbeSeconds { get; } = new("MOCAPWEB_MAX_PROBE_SECONDS", 120, "seconds");

    /// <exception cref="BadInputException">The variable holds no positive whole number.</exception>
    public int Most => Environment.GetEnvironmentVariable(variable) is not { Length: > 0 } text ? usual
        : int.TryParse(text, CultureInfo.InvariantCulture, out var most) && most > 0 ? most
        : throw new BadInputException($"{variable} is '{text}', but it must be a whole number of {unit}, 1 or more.");

    /// <summary>Finds a mistyped variable at start-up, before it can fail somebody's take.</summary>
    public static void CheckSettings() =>
        Array.ForEach([Minutes, Frames, SidePixels, Annotations, KeypointFiles, KeypointMegabytes, ProbeSeconds], limit => _ = limit.Most);

    /// <param name="subject">What is being counted, with a capital.</param>
    /// <exception cref="BadInputException">The amount is past the limit.</exception>
    public void Check(double amount, string subject)
    {
        if (amount > Most)
        {
            throw Refusal(subject);
        }
    }

    internal BadInputException Refusal(string subject) => new($"{subject} is past the limit of {Most} {unit} ({variable}).");
}
