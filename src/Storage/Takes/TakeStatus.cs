namespace MocapWeb.Storage.Takes;

public enum TakeStatus
{
    Queued,
    Running,
    Done,
    Failed,
    Cancelled,
}
