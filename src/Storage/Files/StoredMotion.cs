using Google.Protobuf;
using MocapWeb.Domain;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Storage.Files.Messages;
using MocapWeb.Storage.Files.Released;
using MocapWeb.Storage.Motions;
using static MocapWeb.Storage.Files.PackedFields;

namespace MocapWeb.Storage.Files;

/// <summary>Holds the tracks that it was solved from, so that every export comes from this one file.</summary>
internal static class StoredMotion
{
    public static StoredFormat<Solution> Format { get; } = new(
        "motion",
        (writer, solution) => Write(writer.BaseStream, solution),
        new Dictionary<int, Func<BinaryReader, Solution>> { [3] = MotionVersion3.Read, [4] = reader => Read(reader.BaseStream) });

    private static void Write(Stream stream, Solution solution)
    {
        ToMessage(solution).WriteDelimitedTo(stream);
        foreach (var view in solution.Motion.Views)
        {
            StoredTrack.Write(stream, view.Track);
            ToMessage(view).WriteDelimitedTo(stream);
        }
    }

    private static MotionMessage ToMessage(Solution solution)
    {
        var motion = solution.Motion;
        var message = new MotionMessage
        {
            Capture = solution.Capture,
            Revision = solution.Revision,
            Times = { motion.Times },
            Offsets = { motion.Skeleton.Offsets },
            TipJoints = { motion.Skeleton.Tips.Keys.Select(joint => (int)joint) },
            Tips = { motion.Skeleton.Tips.Values },
            HipsPositions = { motion.Poses.Select(pose => pose.HipsPosition) },
            Rotations = { Capacity = 4 * motion.Poses.Count * Skeleton.Joints.Count },
            Observed = { motion.Observed },
            ViewCount = motion.Views.Count,
            HeightMetres = motion.HeightMetres,
            HeightSource = (int)motion.HeightSource,
            Warnings = { motion.Warnings },
            SolverPasses = { (motion.Summary?.Passes ?? []).Select(ToMessage) },
        };
        message.Rotations.Add(motion.Poses.SelectMany(pose => pose.Rotations));
        if (motion.Workings is { } workings)
        {
            using var bytes = new MemoryStream();
            workings.Write(bytes);
            message.Workings = UnsafeByteOperations.UnsafeWrap(bytes.GetBuffer().AsMemory(0, (int)bytes.Length));
        }

        if (motion.SolvedWith is { } versions)
        {
            (message.SolverVersion, message.TrackerVersion) = (versions.Solver, versions.Tracker ?? "");
        }

        return message;
    }

    /// <summary>A view has one size and one lens throughout.</summary>
    private static ViewMessage ToMessage(MotionView view) => new()
    {
        Index = view.Index,
        Width = view.Cameras[0].Width,
        Height = view.Cameras[0].Height,
        FocalPixels = { view.Cameras.Select(camera => camera.FocalPixels) },
        Rotations = { view.Cameras.Select(camera => camera.CameraFromWorld.Rotation) },
        Translations = { view.Cameras.Select(camera => camera.CameraFromWorld.Translation) },
        FocalSource = (int)view.FocalSource,
        OffsetSeconds = view.OffsetSeconds,
        OffsetSource = (int)view.OffsetSource,
        VideoTimes = { view.VideoTimes },
        Optics = view.Cameras[0].Optics is { } lens
            ? new() { CentreX = lens.CentreX, CentreY = lens.CentreY, Aspect = lens.Aspect, K1 = lens.K1, K2 = lens.K2, K3 = lens.K3, P1 = lens.P1, P2 = lens.P2 }
            : null,
    };

    private static PassMessage ToMessage(PassSummary pass) => new()
    {
        FirstFrame = pass.FirstFrame,
        Frames = pass.Frames,
        Pass = pass.Pass,
        Iterations = pass.Iterations,
        Termination = pass.Termination,
        InitialCost = pass.InitialCost,
        FinalCost = pass.FinalCost,
        TermNames = { pass.Terms.Select(term => term.Name) },
        TermCosts = { pass.Terms.Select(term => term.Cost) },
    };

    private static PassSummary ToPass(PassMessage pass) => new(
        pass.FirstFrame, pass.Frames, pass.Pass, pass.Iterations, pass.Termination, pass.InitialCost, pass.FinalCost,
        [.. pass.TermNames.Zip(pass.TermCosts, (name, cost) => new TermCost(name, cost))]);

    private static Solution Read(Stream stream)
    {
        var message = MotionMessage.Parser.ParseDelimitedFrom(stream);
        var (frameCount, jointCount) = (message.Times.Count, Skeleton.Joints.Count);
        Require(message.ViewCount is > 0 and <= ViewOptions.MostViews && message.Observed.Count == frameCount && double.IsNormal(message.HeightMetres));
        return new(message.Capture, message.Revision, new()
        {
            Times = message.Times.ToTimes(),
            Skeleton = new(
                message.Offsets.ToPoints(jointCount),
                message.TipJoints.Select(joint => joint.ToEnum<Joint>()).Zip(message.Tips.ToPoints(message.TipJoints.Count)).ToDictionary()),
            Poses = [.. message.HipsPositions.ToPoints(frameCount)
                .Zip(message.Rotations.ToRotations((long)frameCount * jointCount).Chunk(jointCount), (hips, rotations) => new Pose(hips, rotations))],
            Observed = message.Observed.ToArray(),
            Views = [.. Enumerable.Range(0, message.ViewCount).Select(_ => ReadView(stream, frameCount))],
            HeightMetres = message.HeightMetres,
            HeightSource = message.HeightSource.ToEnum<Provenance>(),
            Warnings = [.. message.Warnings],
            Workings = message.HasWorkings ? Workings.Read(new MemoryStream(message.Workings.ToByteArray()), frameCount, message.ViewCount) : null,
            Summary = message.SolverPasses.Count > 0 ? new([.. message.SolverPasses.Select(ToPass)]) : null,
            SolvedWith = message.HasSolverVersion ? new(message.SolverVersion, message.TrackerVersion is "" ? null : message.TrackerVersion) : null,
        });
    }

    private static MotionView ReadView(Stream stream, int frameCount)
    {
        var (track, message) = (StoredTrack.Read(stream), ViewMessage.Parser.ParseDelimitedFrom(stream));
        Require(track.FrameCount == frameCount && message.FocalPixels.Count == frameCount && message.FocalPixels.All(double.IsFinite)
            && message.Index is >= 0 and < ViewOptions.MostViews && double.IsFinite(message.OffsetSeconds));

        var optics = message.Optics is { } lens
            ? new Optics { CentreX = lens.CentreX, CentreY = lens.CentreY, Aspect = lens.Aspect, K1 = lens.K1, K2 = lens.K2, K3 = lens.K3, P1 = lens.P1, P2 = lens.P2 }
            : null;
        Camera[] cameras = [.. message.FocalPixels.Zip(message.Rotations.ToRotations(frameCount), message.Translations.ToPoints(frameCount))
            .Select(frame => new Camera(message.Width, message.Height, frame.First, new Rigid(frame.Second, frame.Third)) { Optics = optics })];
        return new(track, cameras, message.FocalSource.ToEnum<Provenance>(), message.OffsetSeconds)
        {
            Index = message.Index,
            VideoTimes = message.VideoTimes.ToTimes(),
            OffsetSource = message.OffsetSource.ToEnum<OffsetSource>(),
        };
    }
}
