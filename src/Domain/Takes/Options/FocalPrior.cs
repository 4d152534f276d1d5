using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Options;

/// <summary>What is known of the focal length before solving.</summary>
/// <param name="LogSigma">The standard deviation of its logarithm.</param>
internal sealed record FocalPrior(double FocalPixels, double LogSigma, Provenance Source)
{
    /// <summary>A phone's main camera, after the slight crop that video takes.</summary>
    private const double TypicalMillimetres = 28, TypicalLogSigma = 0.15;

    private const double KnownLogSigma = 1e-5;

    public bool IsKnown => LogSigma == KnownLogSigma;

    /// <summary>From a calibration.</summary>
    public Optics? Optics { get; init; }

    public static FocalPrior Of(Track track, CaptureOptions options, int view) =>
        options.Calibration?.CameraFor(view, track.Width, track.Height) is { } calibrated
            ? new(calibrated.FocalPixels, KnownLogSigma, Provenance.Given) { Optics = calibrated.Optics }
            : (options.FocalLengthMillimetres ?? track.FocalLengthMillimetres) is { } known
            ? new(Camera.FocalPixelsOf(known, track.Width, track.Height), KnownLogSigma,
                options.FocalLengthMillimetres is null ? Provenance.Metadata : Provenance.Given)
            : new(Camera.FocalPixelsOf(TypicalMillimetres, track.Width, track.Height), TypicalLogSigma, Provenance.Estimated);

    public FocalPrior Known(double focalPixels) => this with { FocalPixels = focalPixels, LogSigma = KnownLogSigma };
}
