using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace MocapWeb.Storage.Database;

internal sealed class SqliteDatabase(string path) : MocapDatabase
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

    public override async Task MigrateAsync(Action? alongside, CancellationToken ct)
    {
        alongside?.Invoke();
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

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder.UseSqlite(new SqliteConnectionStringBuilder { DataSource = path }.ConnectionString);

    /// <summary>Found by <c>dotnet ef</c>.</summary>
    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<SqliteDatabase>
    {
        public SqliteDatabase CreateDbContext(string[] args) => new(":memory:");
    }
}
