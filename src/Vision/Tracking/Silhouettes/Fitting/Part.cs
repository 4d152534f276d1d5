namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>The ten parts of the body, a tree with the torso at its root. A limb's lower part follows its upper one.</summary>
internal enum Part
{
    Torso,
    Head,
    LeftThigh, LeftShin,
    RightThigh, RightShin,
    LeftUpperArm, LeftForearm,
    RightUpperArm, RightForearm,
}

/// <summary>Lengths are from joint to joint, in standing heights, and match the skeleton's.</summary>
internal static class Parts
{
    public const int Count = 10;

    public static readonly Part[] All = Enum.GetValues<Part>();

    /// <summary>The upper parts of the limbs, legs first.</summary>
    public static readonly Part[] Limbs = [Part.LeftThigh, Part.RightThigh, Part.LeftUpperArm, Part.RightUpperArm];

    private static readonly float[] Lengths = [0.294f, 0.118f, 0.241f, 0.24f, 0.241f, 0.24f, 0.172f, 0.15f, 0.172f, 0.15f];

    /// <summary>The torso runs from between the hips to between the shoulders, and the head from there to its own middle.</summary>
    public static float Length(this Part part) => Lengths[(int)part];

    public static bool IsArm(this Part part) => part >= Part.LeftUpperArm;

    public static bool IsLower(this Part part) => part > Part.Head && (int)part % 2 == 1;

    public static Part Parent(this Part part) => part.IsLower() ? part - 1 : Part.Torso;

    /// <summary>1 on the body's left, -1 on its right and 0 in the middle.</summary>
    public static int Side(this Part part) => part <= Part.Head ? 0 : ((int)part & 2) == 2 ? 1 : -1;

    public static Part Opposite(this Part part) => part + 2 * part.Side();
}
