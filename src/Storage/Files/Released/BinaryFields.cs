using MocapWeb.Domain.Geometry;

namespace MocapWeb.Storage.Files.Released;

/// <summary>The untagged little-endian fields of the first release's files, which the classes of this folder read.</summary>
internal static class BinaryFields
{
    public static Vec3 ReadVec3(this BinaryReader reader) => new(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble());

    public static Quat ReadQuat(this BinaryReader reader) =>
        new(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble());

    public static T[] ReadList<T>(this BinaryReader reader, Func<T> read)
    {
        var (count, items) = (reader.Read7BitEncodedInt(), new List<T>());
        while (items.Count < count)
        {
            items.Add(read());
        }

        return [.. items];
    }
}
