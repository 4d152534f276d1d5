using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Storage.Files.Released;

internal static class CarriesVersion1
{
    public static Carries Read(BinaryReader reader) => new()
    {
        Found = reader.ReadList(() => (
                (reader.ReadInt32(), reader.ReadInt32(), (Joint)reader.ReadByte(), reader.ReadDouble(), reader.ReadDouble()),
                new Carry(reader.ReadInt32(), reader.ReadList(() => new CarriedPlace(reader.ReadSingle(), reader.ReadSingle(), reader.ReadSingle())))))
            .ToDictionary(),
    };
}
