using Google.Protobuf.Collections;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Storage.Files;

/// <summary>Vectors and rotations as runs of numbers. The file may have come in an archive, so reading checks what the code relies on.</summary>
internal static class PackedFields
{
    public static void Add(this RepeatedField<double> field, IEnumerable<Vec3> points)
    {
        foreach (var point in points)
        {
            field.Add(point.X);
            field.Add(point.Y);
            field.Add(point.Z);
        }
    }

    public static void Add(this RepeatedField<double> field, IEnumerable<Quat> rotations)
    {
        foreach (var rotation in rotations)
        {
            field.Add(rotation.X);
            field.Add(rotation.Y);
            field.Add(rotation.Z);
            field.Add(rotation.W);
        }
    }

    public static Vec3[] ToPoints(this RepeatedField<double> field, int count)
    {
        Require(field.Count == 3L * count && field.All(double.IsFinite));
        return [.. Enumerable.Range(0, count).Select(at => new Vec3(field[3 * at], field[3 * at + 1], field[3 * at + 2]))];
    }

    public static Quat[] ToRotations(this RepeatedField<double> field, long count)
    {
        Require(field.Count == 4 * count && field.All(double.IsFinite));
        return [.. Enumerable.Range(0, (int)count).Select(at => new Quat(field[4 * at], field[4 * at + 1], field[4 * at + 2], field[4 * at + 3]))];
    }

    public static double[] ToTimes(this RepeatedField<double> field)
    {
        Require(field.Count > 0 && field.All(double.IsFinite) && field.Zip(field.Skip(1)).All(pair => pair.First < pair.Second));
        return [.. field];
    }

    public static T ToEnum<T>(this int number)
        where T : struct, Enum => (T)Enum.ToObject(typeof(T), number) is var value && Enum.IsDefined(value) ? value : throw new InvalidDataException();

    public static void Require(bool isSound)
    {
        if (!isSound)
        {
            throw new InvalidDataException();
        }
    }
}
