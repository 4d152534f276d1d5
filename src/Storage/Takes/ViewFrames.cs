namespace MocapWeb.Storage.Takes;

/// <summary>The size of one view's video, in pixels and frames, which its annotations must fit.</summary>
public sealed record ViewFrames(int Width, int Height, int FrameCount);
