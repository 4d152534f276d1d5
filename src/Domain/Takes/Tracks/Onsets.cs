namespace MocapWeb.Domain.Synchronisation;

/// <summary>An onset envelope: how a sound's loudness changes, which two microphones hear alike whatever their gain and tone.</summary>
/// <param name="Strengths">At <see cref="Rate"/>, from the video's first frame; from −1 to 1.</param>
public sealed record Onsets(float[] Strengths)
{
    /// <summary>Values a second.</summary>
    internal const int Rate = 250;

    /// <summary>The energy, at a full scale of 1, below which sound is taken for silence.</summary>
    private const double Silence = 1e-9;

    /// <param name="energies">The mean square of the sound over each step.</param>
    internal static Onsets Of(IReadOnlyList<float> energies)
    {
        double Level(int step) => Math.Log(Silence + energies[Math.Max(step, 0)] + energies[Math.Max(step - 1, 0)]);
        return new([.. energies.Select((_, step) => (float)Math.Tanh((Level(step) - Level(step - 2)) / 3))]);
    }
}
