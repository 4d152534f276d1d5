using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.ReferenceBar;

namespace MocapWeb.Domain.WandCalibration;

/// <summary>A video of the bar, with what is known so far of its camera and its clock.</summary>
/// <param name="OffsetSeconds">The rig's time at its first frame.</param>
internal sealed record WandView(BarTrack Track, Camera Camera, double OffsetSeconds)
{
    /// <summary>A turn and a shift, the time, the focal length's logarithm, two of distortion, and the principal point in diagonals.</summary>
    public const int Unknowns = 12, Time = 6, Focal = 7, Centre = 10;

    /// <summary>What usual lenses keep within: the last four unknowns, as they now are, and their standard deviations.</summary>
    public (double Value, double Sigma)[] LensPrior => (Camera.Optics ?? new(), Track.DiagonalPixels) is var (optics, diagonal)
        ? [(optics.K1, 0.3), (optics.K2, 0.1), (optics.CentreX / diagonal, 0.007), (optics.CentreY / diagonal, 0.007)]
        : [];

    public Ray RayThrough(Vec3 pixel) => new(Camera.Position, Camera.RayThrough(pixel.X, pixel.Y));

    public WandView Moved(ReadOnlySpan<double> step)
    {
        var (optics, move) =
            (Camera.Optics ?? new(), new Rigid(Quat.FromRotationVector(new(step[0], step[1], step[2])), new(step[3], step[4], step[5])));
        return new(Track, Camera with
        {
            CameraFromWorld = move * Camera.CameraFromWorld,
            FocalPixels = Camera.FocalPixels * Math.Exp(step[Focal]),
            Optics = new()
            {
                K1 = optics.K1 + step[8],
                K2 = optics.K2 + step[9],
                CentreX = optics.CentreX + step[10] * Track.DiagonalPixels,
                CentreY = optics.CentreY + step[11] * Track.DiagonalPixels,
            },
        }, OffsetSeconds + step[Time]);
    }
}
