using MathNet.Numerics.Statistics;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.WandCalibration;

namespace MocapWeb.Domain.ReferenceBar;

/// <summary>Wand calibration, from a waved bar in each video: each view is joined to one that is placed already, and then all are adjusted.</summary>
public static class BarCalibrator
{
    /// <summary>About a second's worth.</summary>
    internal const int LeastFrames = 30;

    /// <summary>As a share of the picture's diagonal.</summary>
    private const double LeastTravel = 0.04;

    private const string HowToWave = "Wave the bar for some 20 seconds all through the space where the performer will be, turning it every way.";

    private static readonly WandOptions Options = new();

    /// <exception cref="BadInputException">There are too few or too many.</exception>
    public static void CheckCount(int videos)
    {
        if (videos is < 2 or > ViewOptions.MostViews)
        {
            throw new BadInputException($"A calibration needs from 2 to {ViewOptions.MostViews} videos of the bar, one from each camera.");
        }
    }

    /// <exception cref="BadInputException">The bar stays in one place.</exception>
    internal static BarTrack CheckTravel(BarTrack track)
    {
        var middle = track.Sightings.Aggregate(Vec3.Zero, (sum, sighting) => sum + sighting.Ends.Middle) / track.Sightings.Count;
        return track.Sightings.Select(sighting => (sighting.Ends.Middle - middle).Length).Percentile(80) >= LeastTravel * track.DiagonalPixels
            ? track
            : throw new BadInputException($"The markers hardly move, or what was found is not the bar. {HowToWave}");
    }

    /// <exception cref="BadInputException">The videos do not show one bar, or it moves too little to measure the cameras.</exception>
    public static BarCalibration Solve(IReadOnlyList<BarTrack> tracks, double barMetres, CancellationToken cancellation = default)
    {
        CheckCount(tracks.Count);
        var (views, anchors) = (new WandView?[tracks.Count], new Queue<int>([0]));
        while (anchors.TryDequeue(out var anchor))
        {
            foreach (var view in Enumerable.Range(1, tracks.Count - 1).Where(view => views[view] is null))
            {
                if (Pair(tracks[anchor], tracks[view], barMetres, cancellation) is [var first, var second])
                {
                    var placed = views[anchor] ??= first;
                    views[view] = new(
                        second.Track, second.Camera.In(placed.Camera.CameraFromWorld.Inverse()), placed.OffsetSeconds + second.OffsetSeconds);
                    anchors.Enqueue(view);
                }
            }
        }

        var stray = Array.FindIndex(views, 1, view => view is null);
        var adjusted = stray < 0 ? new WandAdjustment(barMetres, Options.RigInstants, Options, cancellation).Run([.. views.OfType<WandView>()]) : null;
        if (adjusted is null || !Fits(adjusted))
        {
            var cause = stray < 0 ? "The videos do not agree on the bar's motion."
                : views[0] is null ? "The bar's motion in video 1 matches that in no other video."
                : $"The bar's motion in video {stray + 1} matches that in no other video.";
            throw new BadInputException($"{cause} All must show the same waving at its true speed, from different cameras that stand still.");
        }

        return adjusted.LensSigmas.All(sigma => sigma < Options.HopelessLens)
            ? Present(adjusted, barMetres)
            : throw new BadInputException($"The markers hardly move in depth, so the cameras cannot be measured. {HowToWave}");
    }

    private static bool Fits(AdjustedCameras adjusted) => Miss(adjusted) < Options.MostMiss;

    /// <summary>Two cameras in one spot see no depth, and agree under any lenses.</summary>
    private static bool StandApart(AdjustedCameras pair) => pair.Bars
        .Select(bar => (pair.Views[0].Camera.Position - bar.Middle).AngleTo(pair.Views[1].Camera.Position - bar.Middle))
        .Median() > Options.LeastApartRadians;

    private static double Miss(AdjustedCameras adjusted) => adjusted.Views.Zip(adjusted.MissPixels, (view, miss) => miss / view.Track.DiagonalPixels).Max();

    private static WandView[]? Pair(BarTrack a, BarTrack b, double barMetres, CancellationToken cancellation) => WandSync.Find(a, b, Options, cancellation)
        .Select(candidate =>
            new WandAdjustment(barMetres, Options.PairInstants, Options, cancellation).Run(WandCameraInitializer.Of(a, b, candidate, barMetres)))
        .OfType<AdjustedCameras>().Where(Fits).Where(StandApart).MinBy(adjusted => Miss(adjusted) / adjusted.Bars.Length)?.Views;

    private static BarCalibration Present(AdjustedCameras adjusted, double barMetres)
    {
        var (views, bars) = (adjusted.Views, adjusted.Bars);
        var up = views.Aggregate(Vec3.Zero, (sum, view) => sum - view.Camera.CameraFromWorld.Rotation.Inverse() * Vec3.UnitY);
        var turn = Quat.Aligning(up, Vec3.UnitZ, Vec3.UnitZ, Vec3.UnitY);
        var newFromWorld = new Rigid(turn, -(turn * bars.Aggregate(Vec3.Zero, (sum, bar) => sum + bar.Middle) / bars.Length));
        BarCameraReport[] reports = [.. views.Zip(adjusted.MissPixels, (view, miss) => new BarCameraReport(
            view.Track.Sightings.Count, view.OffsetSeconds - views[0].OffsetSeconds,
            view.Camera.FocalPixels / Camera.FocalPixelsOf(1, view.Track.Width, view.Track.Height), miss, Coverage(view.Track)))];
        return new(
            new([.. views.Select(view => view.Camera.In(newFromWorld))]),
            reports,
            bars.Length,
            bars.Select(bar => Math.Abs(bar.FreeLength(views) - barMetres ?? barMetres)).Median(),
            [
                .. reports.Index().Where(camera => adjusted.LensSigmas[camera.Index] > Options.DoubtfulLens || camera.Item.Coverage < Options.ThinCoverage)
                    .Select(camera => $"The bar covered too little of video {camera.Index + 1} to measure its lens well. "
                        + "Bring it nearer to that camera, and into the picture's corners."),
            ]);
    }

    private static double Coverage(BarTrack track) => track.Sightings.SelectMany(sighting => new[] { sighting.Ends.One, sighting.Ends.Other })
        .Select(end => ((int)(6 * end.X / track.Width), (int)(6 * end.Y / track.Height))).Distinct().Count() / 36.0;
}
