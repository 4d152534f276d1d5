using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using MocapWeb.Domain.Text;
using MocapWeb.Domain.Tracks;
using MocapWeb.Domain.Tracks.Layouts;

namespace MocapWeb.Domain.Formats.Keypoints;

/// <summary>Reads OpenPose's object a frame, and AlphaPose's array with an entry for each person in each frame.</summary>
internal sealed partial class KeypointReader
{
    private readonly Dictionary<long, List<Sighting[]>> frames = [];

    /// <summary>The file or image that gave each frame its number.</summary>
    private readonly Dictionary<long, string> names = [];

    /// <returns>By frame number, everyone who was seen, each by <see cref="Keypoint"/>.</returns>
    public static Dictionary<long, List<Sighting[]>> Read(string path, CancellationToken cancellation)
    {
        var (reader, lists) = (new KeypointReader(), 0);
        foreach (var (name, bytes) in KeypointFiles.Read(path))
        {
            cancellation.ThrowIfCancellationRequested();
            var subject = name is null ? "The keypoints file" : $"The keypoints file '{name}'";
            using var document = JsonText.Parse(bytes, subject);
            var root = document.RootElement;
            BadInputException.Naming(subject, root.ValueKind != JsonValueKind.Array ? () => reader.ReadOpenPose(root, name)
                : lists++ == 0 ? () => reader.ReadAlphaPose(root)
                : throw new BadInputException($"{subject} is a second list of AlphaPose's results. Give one view's file by itself."));
        }

        return reader.frames;
    }

    /// <summary>The count of numbers tells the layout.</summary>
    private static Sighting[] ReadPerson(JsonFields person, string field)
    {
        float[] numbers = [.. person.List(field).Select(value => value.ValueKind switch
        {
            JsonValueKind.Number => value.GetSingle(),
            JsonValueKind.Null => float.NaN,
            _ => throw new BadInputException($"\"{field}\" must hold nothing but numbers, without quotation marks."),
        })];
        return numbers.Length == 0
            ? new Sighting[Track.Keypoints.Count]
            : KeypointLayout.All.FirstOrDefault(layout => 3 * layout.Order.Length == numbers.Length)?.Read(numbers) ?? throw new BadInputException(
                $"\"{field}\" has {numbers.Length} numbers, but it must have x, y and a score for each of "
                + $"{string.Join(" or ", KeypointLayout.All.Select(layout => layout.Name))}.");
    }

    private void ReadOpenPose(JsonElement root, string? fileName)
    {
        if (root.ValueKind != JsonValueKind.Object || new JsonFields(root, "A frame") is var fields && !fields.Has("people"))
        {
            throw new BadInputException("It holds neither OpenPose's \"people\" nor AlphaPose's array.");
        }

        var frame = FrameNamed(fileName ?? throw new BadInputException("It is one frame of OpenPose's. Give the whole folder, or a zip of it."));
        foreach (var person in fields.List("people").Select(entry => new JsonFields(entry, "Each of \"people\"")))
        {
            frame.Add(ReadPerson(person, person.Has("pose_keypoints") ? "pose_keypoints" : "pose_keypoints_2d"));
        }
    }

    private void ReadAlphaPose(JsonElement root)
    {
        foreach (var (index, entry) in root.EnumerateArray().Index())
        {
            BadInputException.Naming($"Entry {index + 1}", () =>
            {
                var person = new JsonFields(entry, "It");
                FrameNamed(person["image_id"].ToString().Trim()).Add(ReadPerson(person, "keypoints"));
            });
        }
    }

    /// <summary>A frame's number is the last one in its name, before any extension.</summary>
    private List<Sighting[]> FrameNamed(string name)
    {
        if (!long.TryParse(LastNumber().Match(Path.GetFileNameWithoutExtension(name)).ValueSpan, CultureInfo.InvariantCulture, out var number))
        {
            throw new BadInputException($"The name '{name}' holds no frame number.");
        }

        if (names.TryAdd(number, name))
        {
            return frames[number] = [];
        }

        return names[number].Equals(name, StringComparison.OrdinalIgnoreCase) && !name.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            ? frames[number]
            : throw new BadInputException($"Frame {number} is also given as '{names[number]}'. Give the keypoints of one video only.");
    }

    [GeneratedRegex("[0-9]+", RegexOptions.RightToLeft)]
    private static partial Regex LastNumber();
}
