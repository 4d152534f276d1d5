namespace MocapWeb.Scenes.Bodies;

/// <summary>The sections of a whole body. <see cref="Slim"/> weighs about 55 kg at 1.70 m, and <see cref="Heavy"/> about 105 kg.</summary>
public sealed class Stoutness
{
    private Stoutness(string name, Section[] trunk, Section[] arm, Section[] leg) =>
        (Name, Trunk, Arm, Leg) = (name, [.. trunk, .. Head], [.. arm, .. Hand], leg);

    public static Stoutness Slim => new(
        "slim",
        [
            new(-1.55, 0, 0, 0), new(-1.35, 0.08, 0.045, 0.065), new(-0.65, 0.15, 0.075, 0.105), new(0.1, 0.142, 0.082, 0.09),
            new(1.1, 0.118, 0.08, 0.07), new(2, 0.124, 0.09, 0.08), new(3, 0.148, 0.102, 0.092), new(3.55, 0.174, 0.075, 0.088),
            new(3.85, 0.125, 0.048, 0.07), new(4.1, 0.055, 0.046, 0.054), new(4.55, 0.047, 0.05, 0.052),
        ],
        [
            new(-0.4, 0, 0, 0), new(-0.25, 0.05, 0.055, 0.055), new(0.08, 0.045, 0.048, 0.048), new(0.5, 0.038, 0.037, 0.037),
            new(1, 0.032, 0.033, 0.033), new(1.3, 0.034, 0.036, 0.036), new(1.9, 0.019, 0.025, 0.025),
        ],
        [
            new(-0.18, 0, 0, 0), new(-0.1, 0.05, 0.055, 0.06), new(0.12, 0.074, 0.076, 0.082), new(0.5, 0.063, 0.07, 0.063),
            new(1, 0.047, 0.05, 0.047), new(1.3, 0.05, 0.042, 0.061), new(1.85, 0.029, 0.031, 0.034), new(2.02, 0.03, 0.03, 0.032),
            new(2.2, 0, 0, 0),
        ]);

    public static Stoutness Heavy => new(
        "heavy",
        [
            new(-1.65, 0, 0, 0), new(-1.45, 0.1, 0.06, 0.085), new(-0.65, 0.195, 0.115, 0.14), new(0.1, 0.195, 0.165, 0.125),
            new(1.1, 0.186, 0.19, 0.105), new(2, 0.18, 0.17, 0.11), new(3, 0.184, 0.15, 0.12), new(3.55, 0.185, 0.105, 0.112),
            new(3.9, 0.145, 0.068, 0.09), new(4.2, 0.072, 0.066, 0.07), new(4.6, 0.064, 0.07, 0.066),
        ],
        [
            new(-0.4, 0, 0, 0), new(-0.25, 0.06, 0.07, 0.07), new(0.08, 0.063, 0.068, 0.068), new(0.5, 0.061, 0.058, 0.058),
            new(1, 0.046, 0.047, 0.047), new(1.3, 0.047, 0.05, 0.05), new(1.9, 0.025, 0.031, 0.031),
        ],
        [
            new(-0.18, 0, 0, 0), new(-0.1, 0.075, 0.075, 0.085), new(0.12, 0.104, 0.11, 0.115), new(0.5, 0.089, 0.1, 0.09),
            new(1, 0.064, 0.066, 0.064), new(1.3, 0.068, 0.056, 0.082), new(1.85, 0.038, 0.039, 0.043), new(2.02, 0.036, 0.036, 0.038),
            new(2.2, 0, 0, 0),
        ]);

    public string Name { get; }

    /// <summary>From the ankle; its front is up.</summary>
    internal static Section[] Foot =>
    [
        new(-0.52, 0, -0.06, 0.06), new(-0.42, 0.026, -0.025, 0.086), new(0, 0.035, 0.015, 0.07), new(0.5, 0.042, 0.018, 0.045),
        new(1, 0.047, 0.02, 0.021), new(1.8, 0.032, 0.008, 0.02), new(2.05, 0, -0.008, 0.008),
    ];

    internal Section[] Trunk { get; }

    /// <summary>Its width is up and down.</summary>
    internal Section[] Arm { get; }

    internal Section[] Leg { get; }

    private static Section[] Head =>
    [
        new(4.85, 0.058, 0.09, 0.055), new(5.15, 0.07, 0.1, 0.072), new(5.5, 0.076, 0.097, 0.09), new(5.8, 0.061, 0.075, 0.073),
        new(5.95, 0.034, 0.042, 0.042), new(6, 0, 0, 0),
    ];

    private static Section[] Hand => [new(2.3, 0.017, 0.045, 0.038), new(2.6, 0.013, 0.04, 0.038), new(2.92, 0.008, 0.026, 0.022), new(3, 0, 0, 0)];

    public override string ToString() => Name;
}
