using Google.Protobuf;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Storage.Files.Messages;
using MocapWeb.Storage.Files.Released;

namespace MocapWeb.Storage.Files;

internal static class StoredCarries
{
    public static StoredFormat<Carries> Format { get; } = new(
        "carries", Write, new Dictionary<int, Func<BinaryReader, Carries>> { [1] = CarriesVersion1.Read, [2] = Read });

    private static void Write(BinaryWriter writer, Carries carries) => new CarriesMessage
    {
        Carries =
        {
            carries.Found.Select(entry => new CarryMessage
            {
                View = entry.Key.View,
                Frame = entry.Key.Frame,
                Joint = (int)entry.Key.Joint,
                X = entry.Key.X,
                Y = entry.Key.Y,
                FirstFrame = entry.Value.FirstFrame,
                Places = { entry.Value.Places.SelectMany(place => new[] { place.Seconds, place.X, place.Y }) },
            }),
        },
    }.WriteDelimitedTo(writer.BaseStream);

    private static Carries Read(BinaryReader reader) => new()
    {
        Found = CarriesMessage.Parser.ParseDelimitedFrom(reader.BaseStream).Carries.ToDictionary(
            carry => (carry.View, carry.Frame, carry.Joint.ToEnum<Joint>(), carry.X, carry.Y),
            carry => new Carry(carry.FirstFrame, [.. carry.Places.Chunk(3).Select(place =>
                place is [var seconds, var x, var y] ? new CarriedPlace(seconds, x, y) : throw new InvalidDataException())])),
    };
}
