using System.Collections.ObjectModel;
using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tracking;

/// <summary>All that a tracker is told about one view.</summary>
public sealed record TrackerInput(VideoSource Video)
{
    public FootageOptions Footage => Video.Footage;

    /// <summary>Those of this view that the track depends on, in the order they were made.</summary>
    public IReadOnlyList<Annotation> Annotations { get; init; } = [];

    /// <summary>Whether the other people in the picture are wanted too, as another view may have followed one of them.</summary>
    public bool WantsBystanders { get; init; }

    /// <summary>Auxiliary inputs: the paths of what else the user brought for this view, by name.</summary>
    public IReadOnlyDictionary<string, string> SideFiles { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>
    /// The cache path: gives the path for a named file, such as "shapes.bin", that outlasts this run; null where nothing does.
    /// Such a file may be left from other footage options, so it must say which it was made under.
    /// </summary>
    public Func<string, string>? KeptPath { get; init; }
}
