using System.Numerics;
using System.Runtime.InteropServices;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Shapes;

/// <summary>A body shape as its arrays' own bytes, so a change to their layout needs a new version of the file that holds them.</summary>
public static class FigureBytes
{
    private const int MostItems = 1 << 20, MostWarnings = 10;
    private const float ReachMetres = 3;

    public static void Write(BinaryWriter writer, Figure figure)
    {
        var skin = figure.IsFitted ? figure.Skin : new([], [], []);
        Items(skin.Positions);
        Items(skin.Corners);
        Items(skin.Bindings);
        Items(figure.Colours);
        Items(figure.Cloud);
        writer.Write(figure.Warnings.Count);
        figure.Warnings.ToList().ForEach(writer.Write);

        void Items<T>(T[] items)
            where T : struct
        {
            writer.Write(items.Length);
            writer.Write(MemoryMarshal.AsBytes(items.AsSpan()));
        }
    }

    /// <exception cref="InvalidDataException">The bytes, which may have come in an archive, make no mesh.</exception>
    public static Figure Read(BinaryReader reader)
    {
        var (skin, colours, cloud) = (new Skin(Items<Vector3>(), Items<int>(), Items<SkinWeights>()), Items<Vector3>(), Items<CloudPoint>());
        string[] warnings = [.. Enumerable.Range(0, Count(MostWarnings)).Select(_ => reader.ReadString())];
        var count = skin.Positions.Length;
        var isSound = count < ushort.MaxValue && skin.Bindings.Length == count && (colours is [] || colours.Length == count)
            && skin.Corners.Length % 3 == 0 && skin.Corners.Length >= count && skin.Corners.All(vertex => vertex >= 0 && vertex < count)
            && skin.Positions.Concat(cloud.Select(point => point.Position)).All(point => point.Length() < ReachMetres)
            && colours.All(colour => Vector3.Distance(colour, Vector3.Clamp(colour, Vector3.Zero, Vector3.One)) < 1e-3)
            && skin.Bindings.All(binding => MathF.Abs(Vector4.Sum(Vector4.Abs(binding.Weights)) - 1) < 1e-3)
            && skin.Bindings.SelectMany(binding => Enumerable.Range(0, 4).Select(binding.JointAt)).Concat(cloud.Select(point => point.Joint))
                .All(joint => (uint)joint < Skeleton.Joints.Count);
        return isSound ? new(count == 0 ? null : skin, count == 0 ? [] : colours, cloud, warnings) : throw new InvalidDataException();

        int Count(int most) => reader.ReadInt32() is >= 0 and var stated && stated <= most ? stated : throw new InvalidDataException();

        T[] Items<T>()
            where T : struct
        {
            var items = new T[Count(MostItems)];
            reader.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
            return items;
        }
    }
}
