using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using MocapWeb.Domain;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage.Database;

/// <summary>The model. Each kind of database has a subclass, which owns a folder of migrations.</summary>
internal abstract class MocapDatabase : DbContext
{
    public DbSet<Take> Takes => Set<Take>();

    public abstract Task MigrateAsync(CancellationToken ct);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
        configurationBuilder.Properties<DateTime>().HaveConversion<UniversalTime>();
        configurationBuilder.Properties<CaptureOptions>().HaveConversion<OptionsAsJson>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var take = modelBuilder.Entity<Take>();
        take.Property(row => row.Id).ValueGeneratedNever();
        take.Property(row => row.Version).IsConcurrencyToken();
        take.Property(row => row.Lease);
        take.Property(row => row.Starts);
        take.HasIndex(row => row.CreatedAt);
    }

    /// <summary>SQLite forgets that a time was in UTC.</summary>
    private sealed class UniversalTime() : ValueConverter<DateTime, DateTime>(
        time => time,
        time => DateTime.SpecifyKind(time, DateTimeKind.Utc));

    /// <summary>One column, so that a new option needs no migration.</summary>
    private sealed class OptionsAsJson() : ValueConverter<CaptureOptions, string>(
        options => JsonSerializer.Serialize(options, JsonSerializerOptions.Web),
        json => JsonSerializer.Deserialize<CaptureOptions>(json, JsonSerializerOptions.Web)!);
}
