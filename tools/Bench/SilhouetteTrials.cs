using System.Diagnostics;
using System.Numerics;
using MocapWeb.Scenes;
using MocapWeb.Vision.Tracking.Silhouettes.Fitting;
using MocapWeb.Vision.Tracking.Silhouettes.Segmentation;
using MocapWeb.Vision.Tracking.Silhouettes.Sequence;
using MocapWeb.Vision.Video;

namespace MocapWeb.Bench;

/// <summary>Measurements of the silhouette tracker's parts, which the tests make too.</summary>
internal static class SilhouetteTrials
{
    /// <summary>The mean over the frames of intersection over union, between our masks and a video of others' at the same size.</summary>
    public static async Task<double> OverlapAsync(string videoPath, string masksPath)
    {
        var (reader, overlaps) = (await SilhouetteReader.OpenAsync(await VideoSource.OpenAsync(videoPath)), new List<double>());
        var ours = await reader.MasksAsync(Enumerable.Range(0, reader.Times.Count));
        await foreach (var frame in (await VideoSource.OpenAsync(masksPath)).DecodeAsync(reader.Size, PixelLayout.Yuv420))
        {
            using (frame)
            {
                var pairs = ours.GetValueOrDefault(frame.Index)?.Values.Zip(frame.Pixels, (our, their) => (Ours: our > 127, Theirs: their > 127))
                    .ToArray();
                overlaps.Add(
                    pairs is null ? 0 : (double)pairs.Count(pair => pair.Ours && pair.Theirs) / pairs.Count(pair => pair.Ours || pair.Theirs));
            }
        }

        return overlaps.Average();
    }

    /// <summary>
    /// Belief propagation alone, on every fifth frame, from the true pose with each part turned by up to 20° and the model too large or too small.
    /// </summary>
    /// <returns>The joints' mean error before and after, of the height; the height found over the true one; and an iteration's time.</returns>
    public static async Task<(double StartPercent, double ErrorPercent, double Scale, double IterationMilliseconds)> RecoverAsync(
        Scene scene, string videoPath, float yawRadians, float scale)
    {
        var options = new SequenceOptions();
        var (propagation, random, watch, trials) = (new BeliefPropagation(options.Fitting), new Random(1), new Stopwatch(), new List<Vector3>());
        await foreach (var silhouette in (await SilhouetteReader.OpenAsync(await VideoSource.OpenAsync(videoPath))).ReadAsync())
        {
            if (silhouette.Frame % 5 != 0)
            {
                continue;
            }

            var roi = new SilhouetteRoi().Fill(silhouette);
            var (truth, height) =
                (new CrossViewPrior(scene.Track, Vector2.One).AnchorsIn(roi)!, (float)LimbScore.HeightIn(scene.Track, roi.Frame) / roi.PixelsACell);
            var start = TenPartModel.Standing(default, roi.RoughScale with { Height = height }, yawRadians);
            foreach (var part in Parts.All)
            {
                var state = Proposals.Between(start, part, truth[(int)part].Start.AsVector2(), truth[(int)part].End.AsVector2());
                var turn = Quaternion.CreateFromAxisAngle(Vector3.UnitZ, 0.35f * (2 * random.NextSingle() - 1));
                start[part] = state with { Direction = Vector3.Transform(state.Direction, turn) };
            }

            start = start.Joined().Mapped(scale, (1 - scale) * start[Part.Torso].Start);
            watch.Start();
            var found = propagation.Fit(roi, start, new(start.BodyScale, HeightSigma: 1, GirthSigma: 0.08f), options.ColdAnnealing);
            watch.Stop();
            trials.Add(new(Error(start), Error(found), found.BodyScale.Height / height));

            float Error(TenPartModel model) => 100 / height * Parts.Limbs.Average(limb =>
                (Vector2.Distance(model[limb].Start, truth[(int)limb].Start.AsVector2()) +
                    Vector2.Distance(model.End(limb), truth[(int)limb].End.AsVector2()) +
                    Vector2.Distance(model.End(limb + 1), truth[(int)limb + 1].End.AsVector2())) / 3);
        }

        var mean = trials.Aggregate(Vector3.Add) / trials.Count;
        return (mean.X, mean.Y, mean.Z, watch.Elapsed.TotalMilliseconds / (trials.Count * options.ColdAnnealing.Iterations));
    }
}
