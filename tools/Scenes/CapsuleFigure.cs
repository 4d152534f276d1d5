using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using static MocapWeb.Domain.Skeletons.Joint;

namespace MocapWeb.Scenes;

/// <summary>Colours as 0xRRGGBB.</summary>
internal sealed record Outfit(int Shirt, int Trousers, int Skin, int Hair)
{
    public static readonly Outfit Red = new(0xD0453A, 0x34508C, 0xEBB796, 0x3A281C);
    public static readonly Outfit Green = new(0x3FA060, 0x55504A, 0xC08A62, 0x181412);
}

/// <summary>A clothed person made of capsules. Lengths are metres for a height of 1.7, in the joints' own frames.</summary>
internal static class CapsuleFigure
{
    private const int Dark = 0x201C1C, White = 0xF4F4F4, Lips = 0xB0564E;

    public static void Draw(CapsuleCanvas canvas, Skeleton skeleton, Pose pose, double heightMetres, Outfit outfit)
    {
        var (worldFromJoint, scale) = (skeleton.Place(pose), heightMetres / 1.7);

        Capsule(At(Neck), 0.052, At(Head, 0, 0.02), 0.046, outfit.Skin);
        Capsule(At(Head, 0, 0.08, 0.025), 0.078, At(Head, 0, 0, 0.048), 0.052, outfit.Skin);
        Capsule(At(Head, 0, 0.102, 0.017), 0.078, At(Head, 0, 0.06, -0.008), 0.07, outfit.Hair);
        Capsule(At(Head, 0, 0.068, 0.098), 0.007, At(Head, 0, 0.036, 0.105), 0.014, outfit.Skin);
        Capsule(At(Head, -0.017, 0.003, 0.094), 0.007, At(Head, 0.017, 0.003, 0.094), 0.007, Lips);

        foreach (var (side, arm, leg) in new[] { (1, LeftArm, LeftUpLeg), (-1, RightArm, RightUpLeg) })
        {
            Capsule(At(Head, side * 0.074, 0.062, 0.012), 0.014, At(Head, side * 0.069, 0.04, 0.016), 0.01, outfit.Skin);
            Capsule(At(Head, side * 0.024, 0.068, 0.092), 0.009, At(Head, side * 0.04, 0.068, 0.086), 0.009, White);
            Capsule(At(Head, side * 0.031, 0.068, 0.094), 0.008, At(Head, side * 0.032, 0.068, 0.094), 0.008, Dark);
            Capsule(At(Head, side * 0.016, 0.088, 0.099), 0.004, At(Head, side * 0.046, 0.088, 0.086), 0.004, outfit.Hair);

            foreach (var across in new[] { side * 0.2, side * 0.6, side })
            {
                Capsule(At(Hips, across * 0.06, -0.055), 0.104, At(Hips, across * 0.05), 0.098, outfit.Trousers);
                Capsule(At(Hips, across * 0.05, 0.04), 0.103, At(Spine1, across * 0.042), 0.098, outfit.Shirt);
                Capsule(At(Spine1, across * 0.042), 0.098, At(Spine2, across * 0.06, 0.05), 0.104, outfit.Shirt);
            }

            var (elbow, wrist, sleeve) = (arm + 1, arm + 2, Vec3.Lerp(At(arm), At(arm + 1), 0.5));
            Capsule(At(Neck, 0, -0.045), 0.062, At(arm), 0.052, outfit.Shirt);
            Capsule(At(arm), 0.053, sleeve, 0.05, outfit.Shirt);
            Capsule(sleeve, 0.044, At(elbow), 0.039, outfit.Skin);
            Capsule(At(elbow), 0.04, At(wrist), 0.026, outfit.Skin);
            Capsule(At(wrist), 0.022, At(wrist, side * 0.09, -0.02, 0.05), 0.011, outfit.Skin);
            foreach (var finger in new[] { -0.024, 0, 0.024 })
            {
                Capsule(At(wrist, side * 0.04, 0, finger * 0.7), 0.021, At(wrist, side * 0.15, -0.015, finger), 0.011, outfit.Skin);
            }

            var (knee, ankle, ball) = (leg + 1, leg + 2, leg + 3);
            Capsule(At(leg), 0.084, At(knee), 0.058, outfit.Trousers);
            Capsule(At(knee), 0.058, At(ankle, 0, 0.04), 0.04, outfit.Trousers);
            Capsule(At(ankle, 0, -0.03, -0.015), 0.04, At(ball, 0, 0.012), 0.034, Dark);
            Capsule(At(ankle, 0, 0, 0.01), 0.038, At(ball, 0, 0.012), 0.034, Dark);
            Capsule(At(ball, 0, 0.012), 0.034, At(ball, 0, 0.005, 0.04), 0.026, Dark);
        }

        Vec3 At(Joint joint, double x = 0, double y = 0, double z = 0) => worldFromJoint[(int)joint] * (new Vec3(x, y, z) * scale);

        void Capsule(Vec3 start, double startRadius, Vec3 end, double endRadius, int rgb) =>
            canvas.Draw(start, startRadius * scale, end, endRadius * scale, rgb);
    }
}
