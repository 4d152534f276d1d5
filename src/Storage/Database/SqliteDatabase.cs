using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace MocapWeb.Storage.Database;

internal sealed class SqliteDatabase(string path) : MocapDatabase
{
    public override async Task MigrateAsync(CancellationToken ct)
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

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder.UseSqlite(new SqliteConnectionStringBuilder { DataSource = path }.ConnectionString);

    /// <summary>Found by <c>dotnet ef</c>.</summary>
    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<SqliteDatabase>
    {
        public SqliteDatabase CreateDbContext(string[] args) => new(":memory:");
    }
}
