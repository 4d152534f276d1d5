namespace MocapWeb.Domain.Synchronisation;

/// <summary>The tuning of the search for the offset between two views, by sound and by movement.</summary>
internal sealed record SyncOptions
{
    /// <summary>In standard deviations of chance. Neighbouring values are not independent, so chance alone reaches about 6.</summary>
    public double LeastSoundScore { get; init; } = 7;

    /// <summary>Peaks of at least this share of the highest are kept too, as a beat makes several nearly as high as the true one.</summary>
    public double RivalSoundShare { get; init; } = 0.8;

    public int MostSoundPeaks { get; init; } = 4;

    /// <summary>Two views must show the performer together for so long.</summary>
    public double LeastOverlapSeconds { get; init; } = 0.5;

    /// <summary>A brief overlap matches by chance, so one of this length counts half.</summary>
    public double TellingSeconds { get; init; } = 1;

    /// <summary>How far an offset from sound may be out. A phone's sound and picture can be a frame or two apart.</summary>
    public double SoundSigmaSeconds { get; init; } = 0.02;

    /// <summary>How far an offset from movement may be out.</summary>
    public double MotionSigmaSeconds { get; init; } = 0.12;
}
