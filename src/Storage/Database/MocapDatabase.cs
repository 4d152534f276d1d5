using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using MocapWeb.Domain;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage.Database;

/// <summary>The model. Each kind of database has a subclass, which owns a folder of migrations.</summary>
internal abstract class MocapDatabase : DbContext
{
    /// <summary>To the millisecond, so that it reads back the same from every database.</summary>
    public static DateTime Now => DateTime.UnixEpoch.AddTicks(DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() * TimeSpan.TicksPerMillisecond);

    public DbSet<Take> Takes => Set<Take>();
    public DbSet<AnnotationRow> Annotations => Set<AnnotationRow>();
    public DbSet<Comment> Comments => Set<Comment>();
    public DbSet<KeyframeMark> KeyframeMarks => Set<KeyframeMark>();

    public abstract Task MigrateAsync(CancellationToken ct);

    /// <summary>Begins a transaction once no other, in any process, is writing about the same subject. Disposing ends it.</summary>
    public abstract Task LockAsync(Guid subject);

    public async Task CommitAsync()
    {
        await SaveChangesAsync();
        await Database.CommitTransactionAsync();
    }

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
        configurationBuilder.Properties<DateTime>().HaveConversion<UniversalTime>();
        configurationBuilder.Properties<CaptureOptions>().HaveConversion<OptionsAsJson>();
        configurationBuilder.ComplexProperties<Person>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var take = modelBuilder.Entity<Take>();
        take.Property(row => row.Id).ValueGeneratedNever();
        take.Property(row => row.Lease);
        take.Property(row => row.Beats);
        take.Property(row => row.Starts);
        take.HasIndex(row => row.CreatedAt);

        OfTake<AnnotationRow>(nameof(AnnotationRow.Id));
        OfTake<Comment>(nameof(Comment.Id)).Property(row => row.IsRemoved);
        OfTake<KeyframeMark>(nameof(KeyframeMark.Half), nameof(KeyframeMark.Frame));

        // Rows that are named within their take, and deleted with it.
        EntityTypeBuilder<T> OfTake<T>(params string[] key)
            where T : class
        {
            var rows = modelBuilder.Entity<T>();
            rows.HasKey(["TakeId", .. key]);
            rows.HasOne<Take>().WithMany().HasForeignKey("TakeId");
            return rows;
        }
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
