namespace MocapWeb.Storage.Takes;

/// <summary>The size of one view's video, in pixels and frames, which its annotations must fit.</summary>
public sealed record ViewFrames(int Width, int Height, int FrameCount)
{
    /// <summary>Stands for a view that could not be used, whose size is unknown.</summary>
    internal static ViewFrames LeftOut { get; } = new(1, 1, 1);

    internal bool IsLeftOut => this == LeftOut;
}
