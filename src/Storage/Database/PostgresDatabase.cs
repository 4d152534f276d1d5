using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using MocapWeb.Domain;
using MocapWeb.Storage.Files;
using Npgsql;

namespace MocapWeb.Storage.Database;

/// <summary>Shared by any number of processes, which keep out of each other's way with advisory locks.</summary>
internal sealed class PostgresDatabase(string connectionString) : MocapDatabase
{
    private const long MigrationKey = 0x4D6F636170576562;

    /// <summary>PostgreSQL hangs up on a lock's holder who is silent for this long, so a frozen process holds nothing for ever.</summary>
    private const string LongestSilence = "15s";

    public override async Task LockAsync(Guid subject)
    {
        await Database.BeginTransactionAsync();
        await Database.ExecuteSqlAsync(
            $"SELECT set_config('idle_in_transaction_session_timeout', {LongestSilence}, true), pg_advisory_xact_lock({KeyOf(subject)})");
    }

    public override async Task<bool> TryLockWorkAsync(Guid subject)
    {
        await Database.BeginTransactionAsync();
        await Database.ExecuteSqlAsync($"SELECT set_config('idle_in_transaction_session_timeout', {LongestSilence}, true)");
        return await Database.SqlQuery<bool>($"SELECT pg_try_advisory_xact_lock({~KeyOf(subject)})").AsAsyncEnumerable().SingleAsync();
    }

    public override async Task MigrateAsync(DataFolder data, Action? alongside, CancellationToken ct)
    {
        try
        {
            // The lock has a connection of its own, since migrations run their own transactions.
            await using var guard = new PostgresDatabase(connectionString);
            guard.Database.SetCommandTimeout(0);
            await guard.Database.BeginTransactionAsync(ct);
            await guard.Database.ExecuteSqlAsync($"SELECT pg_advisory_xact_lock({MigrationKey})", ct);
            await this.CheckSchemaAsync(data, ct);
            await Database.MigrateAsync(ct);
            alongside?.Invoke();
        }
        catch (Exception error) when ((error as NpgsqlException ?? error.InnerException) is NpgsqlException cause)
        {
            throw new BadInputException($"PostgreSQL cannot be used: {cause.Message}", error);
        }
    }

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) => optionsBuilder.UseNpgsql(connectionString);

    private static long KeyOf(Guid subject) => BitConverter.ToInt64(subject.ToByteArray(), 8);

    /// <summary>Found by <c>dotnet ef</c>.</summary>
    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<PostgresDatabase>
    {
        public PostgresDatabase CreateDbContext(string[] args) => new("");
    }
}
