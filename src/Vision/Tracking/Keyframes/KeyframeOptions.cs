using MocapWeb.Vision.Tracking.Keyframes.Features;
using MocapWeb.Vision.Tracking.Keyframes.Transfer;

namespace MocapWeb.Vision.Tracking.Keyframes;

/// <summary>The keyframe tracker's tuning.</summary>
internal sealed record KeyframeOptions
{
    public FeatureOptions Features { get; init; } = new();

    public TransferOptions Transfer { get; init; } = new();
}
