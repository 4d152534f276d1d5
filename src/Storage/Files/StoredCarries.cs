using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Storage.Files;

internal static class StoredCarries
{
    public static StoredFormat<Carries> Format { get; } = new("MocapWeb carries", version: 1, Write, Read);

    private static void Write(BinaryWriter writer, Carries carries) => writer.WriteList(carries.Found, entry =>
    {
        writer.Write(entry.Key.View);
        writer.Write(entry.Key.Frame);
        writer.Write((byte)entry.Key.Joint);
        writer.Write(entry.Key.X);
        writer.Write(entry.Key.Y);
        writer.Write(entry.Value.FirstFrame);
        writer.WriteList(entry.Value.Places, place =>
        {
            writer.Write(place.Seconds);
            writer.Write(place.X);
            writer.Write(place.Y);
        });
    });

    private static Carries Read(BinaryReader reader) => new()
    {
        Found = reader.ReadList(() => (
            (reader.ReadInt32(), reader.ReadInt32(), (Joint)reader.ReadByte(), reader.ReadDouble(), reader.ReadDouble()),
            new Carry(reader.ReadInt32(), reader.ReadList(() => new CarriedPlace(reader.ReadSingle(), reader.ReadSingle(), reader.ReadSingle())))))
            .ToDictionary(),
    };
}
