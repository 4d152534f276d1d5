using System.Text.Json.Serialization;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Proportions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain;

/// <summary>What the user knows about a take. Whatever is left out is estimated.</summary>
public sealed record CaptureOptions
{
    /// <summary>The performer's standing height.</summary>
    public double? HeightMetres { get; init; }

    /// <summary>The lens's focal length, as its 35 mm equivalent.</summary>
    public double? FocalLengthMillimetres { get; init; }

    /// <summary>A shape measured before. The height, if given too, resizes it.</summary>
    public Performer? Performer { get; init; }

    public FootageOptions Footage { get; init; } = new();

    /// <summary>The cameras, where they are known.</summary>
    public Rig? Calibration { get; init; }

    /// <summary>One for each video. It may be left empty.</summary>
    public IReadOnlyList<ViewOptions> Views { get; init; } = [];

    /// <summary>In the order they were made. A server keeps them apart from the other options.</summary>
    [JsonIgnore]
    public IReadOnlyList<Annotation> Annotations { get; init; } = [];

    [JsonIgnore]
    public int ViewCount => Math.Max(1, Views.Count);

    internal double Height => HeightMetres ?? Performer?.HeightMetres ?? Anthropometry.TypicalHeightMetres;

    /// <summary>True metres for each of the solver's.</summary>
    internal double Scale => Height / Anthropometry.TypicalHeightMetres;

    internal double[] FirstMeasures => Performer?.Measures() ?? Anthropometry.Typical();

    /// <summary>What a sentence that starts with a view calls it.</summary>
    public string NameOf(int view) => $"V{Mention(view)[1..]}";

    internal string Mention(int view) => Views.ElementAtOrDefault(view)?.Name is { Length: > 0 } name ? $"view {view + 1} ({name})" : $"view {view + 1}";

    /// <summary>On the take's clock, whose zero is the start of the first view's range.</summary>
    internal double? GivenOffset(int view) => view == 0 ? 0 : Views.ElementAtOrDefault(view)?.OffsetSeconds - (Footage.StartSeconds ?? 0);

    /// <summary>Finds early what does not suit a number of views.</summary>
    /// <exception cref="BadInputException">There are too many, or the calibration has another number.</exception>
    public void CheckAgainst(int viewCount)
    {
        if (viewCount > ViewOptions.MostViews)
        {
            throw new BadInputException($"A take has at most {ViewOptions.MostViews} views, and this one has {viewCount}.");
        }

        Calibration?.CheckAgainst(viewCount);
    }

    internal void CheckAgainst(IReadOnlyList<Track> tracks)
    {
        CheckAgainst(tracks.Count);
        (int, int, int)[] sizes = [.. tracks.Select(track => (track.Width, track.Height, track.FrameCount))];
        foreach (var (index, annotation) in Annotations.Index().Where(note => tracks.ElementAtOrDefault(note.Item.View) is not { IsRefusal: true }))
        {
            BadInputException.Naming($"Annotation {index + 1}", () => annotation.CheckAgainst(sizes));
        }
    }
}
