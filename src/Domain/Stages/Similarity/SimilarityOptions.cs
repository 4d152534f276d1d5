namespace MocapWeb.Domain.Similarity;

/// <summary>The tuning of which poses look alike, and of the choice of representative frames. The Greek letters are those of Loy and others.</summary>
internal sealed record SimilarityOptions
{
    /// <summary>β: poses whose keypoints differ by less, as a root mean square at the body, are the same.</summary>
    public float SameMetres { get; init; } = 0.07f;

    /// <summary>What a keypoint that only one of two poses shows counts for.</summary>
    public float UnmatchedMetres { get; init; } = 0.3f;

    /// <summary>A pose is averaged with those nearer to it than this.</summary>
    public float AveragingMetres { get; init; } = 0.035f;

    /// <summary>Those are sought among its neighbours within a window of this sigma.</summary>
    public double NeighbourSeconds { get; init; } = 0.1;

    /// <summary>And among this many frames spread through the take, from which the representative frames are also drawn.</summary>
    public int Samples { get; init; } = 600;

    /// <summary>The sigma of the window over which the body's size in the picture is averaged.</summary>
    public double SizeSeconds { get; init; } = 0.5;

    /// <summary>α: representative frames are added until they stand for this share of the take.</summary>
    public double WantedShare { get; init; } = 0.95;

    /// <summary>A take that never repeats itself would need more than anyone will look through.</summary>
    public int MostRepresentatives { get; init; } = 40;
}
