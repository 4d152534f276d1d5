// Its released namespace. It lives here so that the pipeline can report it without referring to storage.
namespace MocapWeb.Storage.Takes;

/// <summary>The steps from a video to a motion.</summary>
public enum TakeStage
{
    Ingest,
    Track,
    Solve,
}
