using System.Numerics;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.BodyShape.Meshes;

/// <summary>The four joints that move a vertex, the strongest first.</summary>
/// <param name="Joints">A byte each, the first lowest, as glTF packs them; 0 where the weight is.</param>
/// <param name="Weights">They add up to 1.</param>
internal readonly record struct SkinWeights(uint Joints, Vector4 Weights)
{
    private const float LeastShare = 0.005f;

    public Joint Strongest => JointAt(0);

    /// <param name="weights">By <see cref="Joint"/>, to any scale. They are used up.</param>
    public static SkinWeights ToStrongest(float[] weights)
    {
        var (joints, kept) = (0u, Vector4.Zero);
        for (var slot = 0; slot < 4 && weights.Max() is var most && most > LeastShare * kept.X; slot++)
        {
            var joint = Array.IndexOf(weights, most);
            (joints, kept[slot], weights[joint]) = (joints | (uint)joint << 8 * slot, most, 0);
        }

        return new(joints, kept / Vector4.Sum(kept));
    }

    public Joint JointAt(int slot) => (Joint)(Joints >> 8 * slot & 0xFF);

    /// <summary>Linear blend skinning, as every engine does it.</summary>
    public Vector3 Move(Vector3 point, Matrix4x4[] transforms)
    {
        var moved = Vector3.Zero;
        for (var slot = 0; slot < 4 && Weights[slot] > 0; slot++)
        {
            moved += Weights[slot] * Vector3.Transform(point, transforms[(int)JointAt(slot)]);
        }

        return moved;
    }
}
