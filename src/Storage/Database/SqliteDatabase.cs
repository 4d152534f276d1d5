using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using MocapWeb.Domain;
using MocapWeb.Storage.Files;

namespace MocapWeb.Storage.Database;

internal sealed class SqliteDatabase(string path, DiskReserve? reserve = null) : MocapDatabase
{
    /// <summary>SQLite has one writer at a time. Left to itself, the driver would have the next sleep for 150 ms between tries.</summary>
    private static readonly SemaphoreSlim Turn = new(1);

    private bool hasTurn;

    public override async Task LockAsync(Guid subject)
    {
        await Turn.WaitAsync();
        hasTurn = true;
        await Database.BeginTransactionAsync();
    }

    /// <summary>The data folder's own lock keeps other processes out, and this one runs one job of each kind at a time.</summary>
    public override Task<bool> TryLockWorkAsync(Guid subject) => Task.FromResult(true);

    public override async ValueTask DisposeAsync()
    {
        try
        {
            await base.DisposeAsync();
        }
        finally
        {
            if (Interlocked.Exchange(ref hasTurn, false))
            {
                Turn.Release();
            }
        }
    }

    public override Task<int> SaveChangesAsync(bool acceptAllChangesOnSuccess, CancellationToken cancellationToken = default)
    {
        reserve?.MakeRoom();
        return base.SaveChangesAsync(acceptAllChangesOnSuccess, cancellationToken);
    }

    public override async Task MigrateAsync(DataFolder data, Action? alongside, CancellationToken ct)
    {
        try
        {
            reserve?.MakeRoom();
            if (File.Exists(path) && await Database.SqlQueryRaw<string>("PRAGMA quick_check(1)").ToListAsync(ct) is not ["ok"])
            {
                throw Damaged();
            }

            await this.CheckSchemaAsync(data, ct);
            alongside?.Invoke();
            await ApplyMigrationsAsync(ct);
        }
        catch (Exception error) when (error.GetBaseException() is SqliteException cause)
        {
            // With no room for its journal, SQLite may also report a fault of input and output, or a file that will not open.
            throw cause.MeansDatabaseIsDamaged() ? Damaged()
                : cause.MeansDiskIsFull() || data.IsFull ? new BadInputException(DataFolder.FullDiskAt(data.Root))
                : new BadInputException($"The database {path} cannot be used: {cause.Message}", error);
        }

        BadInputException Damaged() => new($"The database {path} is damaged or cut short. Restore it from a backup; the takes' files are untouched.");
    }

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder.UseSqlite(new SqliteConnectionStringBuilder { DataSource = path }.ConnectionString);

    private async Task ApplyMigrationsAsync(CancellationToken ct)
    {
        if (!(await Database.GetPendingMigrationsAsync(ct)).Any())
        {
            return;
        }

        // EF Core waits for ever on a lock row left by a killed migration. The data folder's own lock already excludes others.
        if (File.Exists(path))
        {
            await Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS __EFMigrationsLock", ct);
        }

        await Database.MigrateAsync(ct);
    }

    /// <summary>Found by <c>dotnet ef</c>.</summary>
    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<SqliteDatabase>
    {
        public SqliteDatabase CreateDbContext(string[] args) => new(":memory:");
    }
}
