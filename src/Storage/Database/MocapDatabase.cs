using System.Linq.Expressions;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using MocapWeb.Domain;
using MocapWeb.Domain.Proportions;
using MocapWeb.Storage.Accounts;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Performers;
using MocapWeb.Storage.Takes;
using MocapWeb.Storage.Takes.States;

namespace MocapWeb.Storage.Database;

/// <summary>The model. Each kind of database has a subclass, which owns a folder of migrations.</summary>
internal abstract class MocapDatabase : IdentityUserContext<Account, Guid>
{
    /// <summary>To the millisecond, so that it reads back the same from every database.</summary>
    public static DateTime Now => DateTime.UnixEpoch.AddTicks(DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() * TimeSpan.TicksPerMillisecond);

    public DbSet<Take> Takes => Set<Take>();
    public DbSet<AnnotationRow> Annotations => Set<AnnotationRow>();
    public DbSet<Comment> Comments => Set<Comment>();
    public DbSet<KeyframeMark> KeyframeMarks => Set<KeyframeMark>();
    public DbSet<Member> Members => Set<Member>();
    public DbSet<Credential> Credentials => Set<Credential>();
    public DbSet<Invitation> Invitations => Set<Invitation>();
    public DbSet<SavedPerformer> Performers => Set<SavedPerformer>();

    /// <param name="alongside">Run while no other process is migrating.</param>
    public abstract Task MigrateAsync(DataFolder data, Action? alongside, CancellationToken ct);

    /// <summary>Begins a transaction once no other, in any process, is writing about the same subject. Disposing ends it.</summary>
    public abstract Task LockAsync(Guid subject);

    /// <summary>See <see cref="WorkLock"/>. It does not exclude <see cref="LockAsync"/> of the same subject. Disposing ends it.</summary>
    public abstract Task<bool> TryLockWorkAsync(Guid subject);

    public async Task CommitAsync()
    {
        await SaveChangesAsync();
        await Database.CommitTransactionAsync();
    }

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
        configurationBuilder.Properties<DateTime>().HaveConversion<UniversalTime>();
        configurationBuilder.Properties<ViewFrames[]>().HaveConversion<AsJson<ViewFrames[]>>();
        configurationBuilder.Properties<CaptureOptions>().HaveConversion<AsJson<CaptureOptions>>();
        configurationBuilder.Properties<ResultState>().HaveConversion<AsJson<ResultState>>();
        configurationBuilder.Properties<Performer>().HaveConversion<AsJson<Performer>>();
        configurationBuilder.ComplexProperties<Person>();
    }

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);

        var take = builder.Entity<Take>();
        take.Property(row => row.Id).ValueGeneratedNever();
        take.Ignore(row => row.Views).Ignore(row => row.Result);
        take.Property(row => row.Results).IsRequired(false);
        State(row => row.Capture);
        State(row => row.Edits);
        State(row => row.Frames);
        State(row => row.Lease).Property(lease => lease.Holder).HasColumnName("Lease");
        State(row => row.BodyFit, prefix: "Figure");
        take.HasIndex(row => row.CreatedAt);

        OfTake<AnnotationRow>(nameof(AnnotationRow.Id));
        OfTake<Comment>(nameof(Comment.Id)).Property(row => row.IsRemoved);
        OfTake<KeyframeMark>(nameof(KeyframeMark.Half), nameof(KeyframeMark.Frame));
        OfTake<Member>(nameof(Member.AccountId));

        builder.Entity<Credential>().HasIndex(row => row.Hash).IsUnique();
        builder.Entity<SavedPerformer>().HasOne<Account>().WithMany().HasForeignKey(row => row.AccountId).OnDelete(DeleteBehavior.Cascade);

        var invitation = builder.Entity<Invitation>();
        invitation.HasIndex(row => row.Hash).IsUnique();
        invitation.HasOne(row => row.Inviter).WithMany().OnDelete(DeleteBehavior.Cascade);
        invitation.HasOne(row => row.Account).WithMany().OnDelete(DeleteBehavior.Cascade);
        invitation.HasOne(row => row.Take).WithMany().OnDelete(DeleteBehavior.Cascade);

        // Each field of a take's states is a column of its row.
        ComplexPropertyBuilder<T> State<T>(Expression<Func<Take, T?>> property, string prefix = "")
            where T : class
        {
            var state = take.ComplexProperty(property).IsRequired();
            foreach (var field in state.Metadata.ComplexType.GetProperties())
            {
                field.SetColumnName(prefix + field.Name);
            }

            return state;
        }

        // Rows that are named within their take, and deleted with it.
        EntityTypeBuilder<T> OfTake<T>(params string[] key)
            where T : class
        {
            var rows = builder.Entity<T>();
            rows.HasKey(["TakeId", .. key]);
            rows.HasOne<Take>().WithMany().HasForeignKey("TakeId");
            return rows;
        }
    }

    /// <summary>SQLite forgets that a time was in UTC.</summary>
    private sealed class UniversalTime() : ValueConverter<DateTime, DateTime>(
        time => time,
        time => DateTime.SpecifyKind(time, DateTimeKind.Utc));

    /// <summary>One column, so that a new option or length needs no migration.</summary>
    private sealed class AsJson<T>() : ValueConverter<T, string>(value => StoredJson.Write(value), json => StoredJson.Read<T>(json, "take or performer"));
}
