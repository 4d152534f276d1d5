namespace MocapWeb.Storage.Takes;

/// <summary>The steps from a video to a motion.</summary>
public enum TakeStage
{
    Ingest,
    Track,
    Solve,
}
