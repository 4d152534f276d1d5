using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Solving;

/// <summary>Where the solver starts: the guessed bones, smoothed a little and hung on the skeleton.</summary>
internal static class FirstEstimate
{
    /// <summary>A longer absence is left out of the solve; a shorter one is bridged by smoothness.</summary>
    public const double LongestBridgeSeconds = 0.5;

    private const double BoneSeconds = 0.04, DistanceSeconds = 0.15;

    private static readonly Body Resting = new(Posture.Relaxed(Rigid.Identity), Build.Typical());

    public static Estimate From(IReadOnlyList<double> times, PoseGuess?[] guesses, CameraPath path, Setting setting)
    {
        var (frames, postures) = (new List<int>(), new List<Posture>());
        Quat[] worldFromSight = [.. guesses.Select((guess, frame) => guess?.Sight.WorldFromSight(path.Cameras[frame]) ?? default)];
        foreach (var frame in Enumerable.Range(0, guesses.Length).Where(frame => guesses[frame] is not null))
        {
            Vec3 Smooth(double seconds, Func<int, Vec3?> sample) => times.Trend(frame, seconds, sample)?.Value ?? Vec3.Zero;
            Vec3[] directions = [.. Bone.All.Select(bone => Smooth(BoneSeconds, other => worldFromSight[other] * guesses[other]?.Bones[bone.Index].Direction).Normalised())];
            var camera = path.Cameras[frame];
            var nearness = Smooth(DistanceSeconds, other => guesses[other] is { } near ? Vec3.UnitX * Math.Log(near.Sight.PixelsPerMetre / path.Cameras[other].FocalPixels) : null).X;
            var posture = Hang(directions, (guesses[frame]!.Sight with { PixelsPerMetre = camera.FocalPixels * Math.Exp(nearness) }).Hips(camera), setting.Measures);
            if (frames is [.., var before] && times[frame] - times[before] <= LongestBridgeSeconds)
            {
                var from = postures[^1];
                for (var between = before + 1; between < frame; between++)
                {
                    frames.Add(between);
                    postures.Add(Posture.Blend(from, posture, (times[between] - times[before]) / (times[frame] - times[before])));
                }
            }

            frames.Add(frame);
            postures.Add(posture);
        }

        return new([.. frames], [.. frames.Select(frame => times[frame])], [.. postures], [.. frames.Select(frame => path.Cameras[frame])], setting) { Steers = path.IsOpen };
    }

    private static Posture Hang(Vec3[] directions, Vec3 hips, double[] measures)
    {
        var chest = PostureFit.Trunk(directions).Chest;
        directions = [.. Bone.All.Select(bone => directions[bone.Index] == Vec3.Zero ? chest * Resting.Along(bone).Normalised() : directions[bone.Index])];
        return PostureFit.To(directions, hips, measures, PostureFit.NoisySlack).WithinLimits();
    }
}
