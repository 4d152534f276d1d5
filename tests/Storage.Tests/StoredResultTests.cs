using System.Numerics;
using Google.Protobuf;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Files.Messages;

namespace MocapWeb.Storage.Tests;

public sealed class StoredResultTests : IDisposable
{
    private readonly TakeFolder folder = new(Directory.CreateTempSubdirectory("mocapweb-").FullName);
    private readonly Random random = new(3);

    public void Dispose() => folder.Delete();

    [Theory]
    [InlineData(26.5)]
    [InlineData(null)]
    public void A_track_reads_back_bit_for_bit(double? focalLengthMillimetres)
    {
        var track = AnyTrack(focalLengthMillimetres);

        folder.WriteTrack(0, track);

        AssertSame(track, folder.ReadTrack(0)!);
    }

    [Fact]
    public void A_motion_reads_back_bit_for_bit()
    {
        var track = AnyTrack(24);
        var motion = new Motion
        {
            Times = track.Times,
            Skeleton = new Skeleton([.. Skeleton.Joints.Select(_ => AnyPoint())], new Dictionary<Joint, Vec3> { [Joint.Head] = AnyPoint() }),
            Poses = [.. track.Times.Select(_ => new Pose(AnyPoint(), [.. Skeleton.Joints.Select(_ => AnyTurn())]))],
            Observed = [true, false, true],
            Views = [new(track, [.. track.Times.Select(time => new Camera(720, 1280, 900 + time, new(AnyTurn(), AnyPoint())))], Provenance.Metadata, 0.25)],
            HeightMetres = 1.81,
            HeightSource = Provenance.Estimated,
            Warnings = ["Füße"],
            SolvedWith = new("a solver", Tracker: null),
        };

        folder.StageSolution(new(Capture: 2, Revision: 7, motion)).Commit();
        var (capture, revision, read) = folder.ReadSolution()!;

        Assert.Equal((2, 7), (capture, revision));
        Assert.Equal(Fields(motion), Fields(read));
        AssertSame(track, read.Views[0].Track);

        static object[] Fields(Motion motion) =>
        [
            .. motion.Times, .. motion.Skeleton.Offsets, .. motion.Skeleton.Tips,
            .. motion.Poses.Select(pose => pose.HipsPosition), .. motion.Poses.SelectMany(pose => pose.Rotations), .. motion.Observed,
            .. motion.Views[0].Cameras, motion.Views[0].FocalSource, motion.Views[0].OffsetSeconds,
            motion.HeightMetres, motion.HeightSource, .. motion.Warnings, motion.SolvedWith!,
        ];
    }

    [Fact]
    public void A_track_that_is_missing_or_cut_short_anywhere_counts_as_absent()
    {
        Assert.Null(folder.ReadTrack(0));
        folder.WriteTrack(0, AnyTrack(null));
        var path = Assert.Single(Directory.GetFiles(folder.Path));
        var bytes = File.ReadAllBytes(path);

        foreach (var length in Enumerable.Range(0, 30).Concat([bytes.Length / 2, bytes.Length - 1]))
        {
            File.WriteAllBytes(path, bytes[..length]);
            Assert.Null(folder.ReadTrack(0));
        }
    }

    [Theory]
    [InlineData("track", "view-0-track.bin")]
    [InlineData("motion", "motion.bin")]
    [InlineData("carries", "carries.bin")]
    [InlineData("body", "body.bin")]
    [InlineData("footage", "view-0-footage.bin")]
    public void A_file_from_a_newer_release_is_refused_and_does_not_count_as_absent(string kind, string name)
    {
        using (var writer = new BinaryWriter(File.Create(Path.Join(folder.Path, name))))
        {
            writer.Write($"MocapWeb {kind}");
            writer.Write(1000);
        }

        var refusal = Assert.Throws<ConflictException>(() =>
            (folder.ReadTrack(0), folder.ReadSolution(), folder.ReadCarries(), StoredFigure.Read(folder, ""), folder.ReadFootage(0)));
        Assert.Equal($"This {kind} was stored by a newer release of MocapWeb. Upgrade to open it.", refusal.Message);
    }

    [Fact]
    public void Damaged_options_do_not_take_their_defaults()
    {
        folder.WriteFootage(0, new() { StartSeconds = 2 });
        var path = Assert.Single(Directory.GetFiles(folder.Path));
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..^1]);

        Assert.Contains("damaged", Assert.Throws<ConflictException>(() => folder.ReadFootage(0)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_field_that_a_later_release_adds_to_a_track_is_passed_over()
    {
        var track = AnyTrack(null);
        folder.WriteTrack(0, track);
        var path = Assert.Single(Directory.GetFiles(folder.Path));
        using var file = new MemoryStream(File.ReadAllBytes(path)) { Position = 1 + "MocapWeb track".Length + sizeof(int) };
        var header = file.ToArray()[..(int)file.Position];
        byte[] field100 = [0xA0, 0x06, 7];
        var grown = TrackMessage.Parser.ParseFrom([.. TrackMessage.Parser.ParseDelimitedFrom(file).ToByteArray(), .. field100]);

        using (var output = File.Create(path))
        {
            output.Write(header);
            grown.WriteDelimitedTo(output);
        }

        AssertSame(track, folder.ReadTrack(0)!);
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_no_other()
    {
        var path = Path.Join(folder.Path, "result");
        File.WriteAllText(path, "old");
        var format = new StoredFormat<string>("test", (_, _) => throw new IOException(), new Dictionary<int, Func<BinaryReader, string>> { [1] = _ => "" });

        Assert.Throws<IOException>(() => format.Save(path, "new"));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Path))));
    }

    private static void AssertSame(Track expected, Track actual)
    {
        Assert.Equal((expected.Width, expected.Height, expected.FocalLengthMillimetres), (actual.Width, actual.Height, actual.FocalLengthMillimetres));
        Assert.Equal(expected.Times, actual.Times);
        Assert.All(Enumerable.Range(0, expected.FrameCount), frame => Assert.Equal(expected.Frame(frame).ToArray(), actual.Frame(frame).ToArray()));
    }

    private Track AnyTrack(double? focalLengthMillimetres)
    {
        var track = new Track(720, 1280, [0, 1 / 30.0, 0.1]) { FocalLengthMillimetres = focalLengthMillimetres };
        foreach (ref var sighting in track.Frame(2))
        {
            sighting = new Sighting(random.NextSingle(), random.NextSingle(), random.NextSingle())
            {
                AboutHips = new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()),
                SpreadPixels = random.NextSingle(),
            };
        }

        return track;
    }

    private Vec3 AnyPoint() => new(random.NextDouble(), random.NextDouble(), random.NextDouble());

    private Quat AnyTurn() => Quat.FromRotationVector(AnyPoint());
}
