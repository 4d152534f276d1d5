using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Shapes;

/// <summary>A view's video, and where the performer's masks in it come from.</summary>
/// <param name="UsesNetwork">Whether the pose network gives them, as it does only where it tracked. Otherwise they are silhouettes.</param>
/// <param name="SideFiles">What else the user brought for the view, such as masks of their own.</param>
public sealed record ShapeSource(VideoSource Video, bool UsesNetwork, IReadOnlyDictionary<string, string> SideFiles);
