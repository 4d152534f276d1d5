using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using MocapWeb.Domain;
using MocapWeb.Storage.Files;

namespace MocapWeb.Storage.Database;

/// <summary>Whether the database goes with this build and with the data folder.</summary>
internal static partial class StartChecks
{
    /// <summary>Comes before any migration, so that a refused start changes nothing and the next is refused as well.</summary>
    /// <exception cref="BadInputException">The database is a newer release's, or is not the one that goes with the data folder.</exception>
    public static async Task CheckSchemaAsync(this MocapDatabase database, DataFolder data, CancellationToken ct)
    {
        var applied = (await database.Database.GetAppliedMigrationsAsync(ct)).ToList();
        if (applied.Except(database.Database.GetMigrations()).Any())
        {
            throw new BadInputException(
                "The database has been upgraded by a newer release of MocapWeb, and this one would damage it. Run that release, or restore a backup.");
        }

        if (applied is [] && data.TakesOnDisk().Count is > 0 and var count)
        {
            throw new BadInputException(
                $"The database is missing or empty, but {data.Takes} holds the files of {count} {(count == 1 ? "take" : "takes")}. "
                + "Restore the database from a backup, or move that folder aside to begin an empty library.");
        }
    }

    /// <summary>As after the restore of an older backup. It is no reason to refuse, since a crash during an upload or a delete can leave one too.</summary>
    public static async Task WarnOfUnlistedTakesAsync(this MocapDatabase database, DataFolder data, ILogger logger, CancellationToken ct)
    {
        if (data.TakesOnDisk().Except(await database.Takes.Select(take => take.Id).ToListAsync(ct)).ToList() is [var first, ..] unlisted)
        {
            LogUnlisted(logger, unlisted.Count, data.Takes, first);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The database does not list {Count} of the takes in {Folder}, such as {Example}. Their files are left as they are.")]
    private static partial void LogUnlisted(ILogger logger, int count, string folder, Guid example);
}
