using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.Json;
using MocapWeb.Domain.Formats.Keypoints;
using MocapWeb.Domain.Tracks;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Formats;

public sealed class ImportedKeypointsTests : IDisposable
{
    private static readonly Track Walk = Scene.Film(Performance.Walk(1), new Filming { Width = 640, Height = 480, FramesPerSecond = 20, Noise = 0 }).Track;
    private static readonly FootageOptions Stated = new() { Width = 640, Height = 480, FramesPerSecond = 20 };

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("mocapweb-");

    [Theory]
    [InlineData(17)]
    [InlineData(26)]
    [InlineData(25)]
    public void Each_layout_puts_its_points_in_our_places_and_leaves_missing_frames_unseen(int points)
    {
        var people = Enumerable.Range(0, 20).Where(frame => frame is not (0 or 7)).Select(frame => (frame, KeypointExport.Person(Walk, frame, points)));

        var track = Read(points == 25 ? SaveOpenPose(people, Encoding.UTF8) : Save("a.json", KeypointExport.AlphaPose(people)));

        Assert.Equal(Walk.Times, track.Times);
        Assert.Equal([0, 7], Enumerable.Range(0, 20).Where(frame => !track.ShowsPerson(frame)));
        var seen = Track.Keypoints.Where(keypoint => track[5, keypoint].Seen).ToArray();
        Assert.Equal(points == 17 ? 17 : 21, seen.Length);
        Assert.All(seen, keypoint =>
            Assert.Equal(0, double.Hypot(track[5, keypoint].X - Walk[5, keypoint].X, track[5, keypoint].Y - Walk[5, keypoint].Y), 0.01));
        Assert.All(seen, keypoint => Assert.Equal(1, track[5, keypoint].Confidence));
    }

    [Fact]
    public void A_zip_of_utf16_files_with_other_cases_and_stray_files_reads_as_the_folder_in_any_locale()
    {
        var people = Enumerable.Range(0, 20).Select(frame => (frame, KeypointExport.Person(Walk, frame, 25))).ToArray();
        var expected = Read(SaveOpenPose(people, Encoding.UTF8));
        folder.CreateSubdirectory("openpose").Delete(recursive: true);
        var path = SaveOpenPose(people, Encoding.Unicode, text => text.ToUpperInvariant());
        File.WriteAllText(Path.Join(path, "._clip_000000000001_keypoints.json"), "resource fork");
        File.WriteAllText(Path.Join(path, "notes.json"), "{}");
        ZipFile.CreateFromDirectory(path, path + ".zip", CompressionLevel.Fastest, includeBaseDirectory: true);
        CultureInfo.CurrentCulture = new CultureInfo("tr-TR");

        var track = Read(path + ".zip");

        Assert.All(Enumerable.Range(0, 20), frame => Assert.Equal(expected.Frame(frame).ToArray(), track.Frame(frame).ToArray()));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_larger_or_the_picked_person_is_kept_through_a_crossing_in_any_order(bool picksTheSmaller)
    {
        float[] Person(int frame, bool smaller) => [.. KeypointExport.Person(Walk, 0, 26).Select((value, index) => (index % 3) switch
        {
            0 => (value - Walk[0, Keypoint.Nose].X) * (smaller ? 0.8f : 1) + 320 + (frame - 10) * (smaller ? -12 : 12),
            1 => value * (smaller ? 0.8f : 1),
            _ => value,
        })];
        var people = Enumerable.Range(0, 20).SelectMany(frame => new[] { (frame, Person(frame, frame % 3 == 0)), (frame, Person(frame, frame % 3 != 0)) });
        var pick = new PersonPick(Person(16, smaller: true)[0], Person(16, smaller: true)[1], Seconds: 0.8);

        var track = Read(Save("a.json", KeypointExport.AlphaPose(people)), Stated with { Person = picksTheSmaller ? pick : null });

        Assert.All(Enumerable.Range(0, 20), frame => Assert.Equal(Person(frame, picksTheSmaller)[0] + 0.5, track[frame, Keypoint.Nose].X, 0.01));
        Assert.Equal(Person(19, !picksTheSmaller)[0] + 0.5, Assert.Single(track.Bystanders)[19, Keypoint.Nose].X, 0.01);
    }

    [Fact]
    public void A_range_starts_the_takes_clock_at_its_first_frame()
    {
        var track = Read(Save("a.json", KeypointExport.AlphaPose(Walk)), Stated with { StartSeconds = 0.5, EndSeconds = 0.6 });

        Assert.Equal([0, 0.05, 0.1], track.Times);
        Assert.Equal(Walk[10, Keypoint.LeftHand].X, track[0, Keypoint.LeftHand].X, 0.01);
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("[]", "Nobody")]
    [InlineData("[{", "not valid JSON")]
    [InlineData("[\n1, NaN]", "line 2, position 4, at 'NaN]'")]
    [InlineData("7", "neither")]
    [InlineData("PK and no more", "zip is cut short")]
    [InlineData("""{"people": []}""", "whole folder")]
    [InlineData("""[{"image_id": "1.jpg"}]""", "Entry 1: \"keypoints\" is missing")]
    [InlineData("""[{"image_id": "a.jpg", "keypoints": []}]""", "no frame number")]
    [InlineData("""[{"image_id": 1, "keypoints": [1, 2, 3]}]""", "has 3 numbers")]
    [InlineData("""[{"image_id": "a1.jpg", "keypoints": []}, {"image_id": "b1.jpg", "keypoints": []}]""", "one video only")]
    public void A_bad_file_is_refused_with_the_cause(string text, string words) => AssertRefused(words, Save("a.json", text), Stated);

    [Fact]
    public void Keypoints_that_do_not_suit_the_options_are_refused_with_the_cause()
    {
        var path = Save("a.json", KeypointExport.AlphaPose(Walk));

        AssertRefused("do not fit a picture of 100x100", path, Stated with { Width = 100, Height = 100 });
        AssertRefused("Nobody was found at the point 2,2", path, Stated with { Person = new(2, 2) });
        AssertRefused("No frame lies in the range", path, Stated with { StartSeconds = 5 });
        AssertRefused("MOCAPWEB_MAX_FRAMES", Save("b.json", KeypointExport.AlphaPose([(0, KeypointExport.Person(Walk, 0, 17)), (int.MaxValue, [])])), Stated);
    }

    public void Dispose() => folder.Delete(recursive: true);

    private static Track Read(string path, FootageOptions? footage = null) => ImportedKeypoints.Read(path).ToTrack(footage ?? Stated);

    private static void AssertRefused(string words, string path, FootageOptions footage) =>
        Assert.Contains(words, Assert.Throws<BadInputException>(() => Read(path, footage)).Message, StringComparison.Ordinal);

    private string Save(string name, string text)
    {
        File.WriteAllText(Path.Join(folder.FullName, name), text);
        return Path.Join(folder.FullName, name);
    }

    private string SaveOpenPose(IEnumerable<(int Frame, float[] Person)> people, Encoding encoding, Func<string, string>? respell = null)
    {
        respell ??= text => text;
        var path = folder.CreateSubdirectory("openpose").FullName;
        foreach (var (frame, person) in people)
        {
            var json = JsonSerializer.Serialize(new { version = 1.3, people = new[] { new { pose_keypoints_2d = person } } });
            File.WriteAllText(Path.Join(path, respell($"cam2_{frame:D12}_keypoints.json")), respell(json) + "\r\n", encoding);
        }

        return path;
    }
}
