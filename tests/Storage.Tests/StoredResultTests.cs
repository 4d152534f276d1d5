using System.Numerics;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using MocapWeb.Storage.Files;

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
            motion.HeightMetres, motion.HeightSource, .. motion.Warnings,
        ];
    }

    [Fact]
    public void A_result_that_is_missing_cut_short_or_of_another_version_counts_as_absent()
    {
        Assert.Null(folder.ReadTrack(0));
        folder.WriteTrack(0, AnyTrack(null));
        var path = Assert.Single(Directory.GetFiles(folder.Path));
        var bytes = File.ReadAllBytes(path);

        File.WriteAllBytes(path, bytes[..^1]);
        Assert.Null(folder.ReadTrack(0));

        bytes[1 + "MocapWeb track".Length]++;
        File.WriteAllBytes(path, bytes);
        Assert.Null(folder.ReadTrack(0));
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_no_other()
    {
        var path = Path.Join(folder.Path, "result");
        File.WriteAllText(path, "old");
        var format = new StoredFormat<string>("test", 1, (_, _) => throw new IOException(), _ => "");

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
