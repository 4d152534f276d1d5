using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using MocapWeb.Domain;
using MocapWeb.Storage.Accounts;
using MocapWeb.Storage.Archives;
using MocapWeb.Storage.Calibrations;
using MocapWeb.Storage.Database;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Motions;
using MocapWeb.Storage.Performers;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage;

public static class StorageSetup
{
    /// <summary>Keeps takes' files in one folder, and their rows in PostgreSQL or else in SQLite beside them.</summary>
    public static IServiceCollection AddStorage(this IServiceCollection services, DataFolder data, PostgresAddress? postgres = null)
    {
        Func<MocapDatabase> open = postgres is null
            ? () => new SqliteDatabase(data.DatabasePath, data.Reserve)
            : () => new PostgresDatabase(postgres.ConnectionString);
        var takes = new TakeStore(open, data);
        services.AddScoped(_ => open()).AddIdentityCore<Account>(IdentityScope.Configure).AddEntityFrameworkStores<MocapDatabase>();
        return services
            .AddSingleton(data)
            .AddSingleton(takes)
            .AddSingleton(new WorkLocks(open))
            .AddSingleton(new AnnotationStore(open, takes))
            .AddSingleton(new NoteStore(open, takes))
            .AddSingleton(new MemberStore(open, takes))
            .AddSingleton(new CredentialStore(open))
            .AddSingleton(new PerformerStore(open))
            .AddSingleton(new TakeUpgrade(open, data))
            .AddSingleton<EarlierResults>()
            .AddSingleton<AccountStore>()
            .AddSingleton<InvitationStore>()
            .AddSingleton<CalibrationStore>()
            .AddSingleton<MotionCache>()
            .AddSingleton<TakeArchives>();
    }

    /// <summary>Creates the tables or brings them up to date. Call it before anything uses the stores.</summary>
    /// <param name="alongside">Other changes to the schema, which likewise only one process at a time may make.</param>
    public static async Task MigrateStorageAsync(this IServiceProvider services, Action? alongside, CancellationToken ct)
    {
        await using var scope = services.CreateAsyncScope();
        var (database, data) = (scope.ServiceProvider.GetRequiredService<MocapDatabase>(), services.GetRequiredService<DataFolder>());
        try
        {
            await database.MigrateAsync(data, alongside, ct);
            await services.GetRequiredService<TakeUpgrade>().RunAsync(ct);
        }
        catch (Exception error) when (!data.IsShared && error.MeansDiskIsFull())
        {
            throw new BadInputException(DataFolder.FullDiskAt(data.Root), error);
        }

        await database.WarnOfUnlistedTakesAsync(data, services.GetService<ILogger<DataFolder>>() ?? NullLogger<DataFolder>.Instance, ct);
    }
}
