namespace MocapWeb.Vision.Neural;

public sealed record NeuralTrackerOptions
{
    public PoseModel Model { get; init; } = PoseModel.Full;

    /// <summary>Whether to average each look with one at the mirror image, which cancels much of the network's error.</summary>
    public bool MirrorAveraging { get; init; } = true;
}

/// <summary>The sizes of BlazePose's landmark network. <see cref="Heavy"/> takes about four times as long.</summary>
public enum PoseModel
{
    Full,
    Heavy,
}
