using Microsoft.Data.Sqlite;
using Npgsql;

namespace MocapWeb.Storage;

/// <summary>On Linux, an <see cref="IOException"/> carries errno as its HResult.</summary>
public static class StorageErrors
{
    private const int WouldBlock = 11, NoSpace = 28, OverQuota = 122, SqliteCorrupt = 11, SqliteFull = 13, SqliteNotADatabase = 26;
    private const string IdleInTransactionTimeout = "25P03";

    public static bool MeansDiskIsFull(this Exception error) => error.GetBaseException() switch
    {
        IOException { HResult: NoSpace or OverQuota } or SqliteException { SqliteErrorCode: SqliteFull }
            or PostgresException { SqlState: PostgresErrorCodes.DiskFull } => true,

        // ffmpeg says so only in words.
        var other => other is IOException && other.Message.Contains("No space left on device", StringComparison.Ordinal),
    };

    /// <summary>It is restarting, overloaded, out of reach or tired of waiting for us, and the same request may succeed later.</summary>
    public static bool MeansDatabaseIsAway(this Exception error) =>
        error is NpgsqlException { IsTransient: true } or PostgresException { SqlState: IdleInTransactionTimeout }
        || error.InnerException?.MeansDatabaseIsAway() == true;

    internal static bool MeansDatabaseIsDamaged(this Exception error) => error is SqliteException { SqliteErrorCode: SqliteCorrupt or SqliteNotADatabase };

    internal static bool MeansFileIsLocked(this Exception error) => error is IOException { HResult: WouldBlock };
}
