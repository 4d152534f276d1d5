using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using MocapWeb.Domain;
using Npgsql;

namespace MocapWeb.Storage.Database;

/// <summary>Shared by any number of processes, which keep out of each other's way with advisory locks.</summary>
internal sealed class PostgresDatabase(string connectionString) : MocapDatabase
{
    private const long MigrationKey = 0x4D6F636170576562;

    public override Task LockAsync(Guid subject) => LockAsync(BitConverter.ToInt64(subject.ToByteArray(), 8), default);

    public override async Task MigrateAsync(Action? alongside, CancellationToken ct)
    {
        try
        {
            // The lock has a connection of its own, since migrations run their own transactions.
            await using var guard = new PostgresDatabase(connectionString);
            guard.Database.SetCommandTimeout(0);
            await guard.LockAsync(MigrationKey, ct);
            await Database.MigrateAsync(ct);
            alongside?.Invoke();
        }
        catch (Exception error) when ((error as NpgsqlException ?? error.InnerException) is NpgsqlException cause)
        {
            throw new BadInputException($"PostgreSQL cannot be used: {cause.Message}", error);
        }
    }

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) => optionsBuilder.UseNpgsql(connectionString);

    private async Task LockAsync(long key, CancellationToken ct)
    {
        await Database.BeginTransactionAsync(ct);
        await Database.ExecuteSqlAsync($"SELECT pg_advisory_xact_lock({key})", ct);
    }

    /// <summary>Found by <c>dotnet ef</c>.</summary>
    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<PostgresDatabase>
    {
        public PostgresDatabase CreateDbContext(string[] args) => new("");
    }
}
