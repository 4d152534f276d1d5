using Microsoft.Data.Sqlite;

namespace MocapWeb.Storage.Files;

/// <summary>On Linux, an <see cref="IOException"/> carries errno as its HResult.</summary>
public static class FileErrors
{
    private const int WouldBlock = 11, NoSpace = 28, OverQuota = 122, SqliteFull = 13;

    public static bool MeansDiskIsFull(this Exception error) =>
        error.GetBaseException() is IOException { HResult: NoSpace or OverQuota } or SqliteException { SqliteErrorCode: SqliteFull };

    internal static bool MeansFileIsLocked(this Exception error) => error is IOException { HResult: WouldBlock };
}
