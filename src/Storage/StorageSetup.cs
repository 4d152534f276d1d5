using Microsoft.Extensions.DependencyInjection;
using MocapWeb.Storage.Database;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Motions;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage;

public static class StorageSetup
{
    /// <summary>Keeps takes in one folder, with their rows in SQLite.</summary>
    public static IServiceCollection AddStorage(this IServiceCollection services, DataFolder data) => services
        .AddSingleton(data)
        .AddSingleton<Func<MocapDatabase>>(() => new SqliteDatabase(data.DatabasePath))
        .AddSingleton(provider => new TakeStore(provider.Databases(), data))
        .AddSingleton(provider => new AnnotationStore(provider.Databases(), provider.GetRequiredService<TakeStore>()))
        .AddSingleton(provider => new NoteStore(provider.Databases(), provider.GetRequiredService<TakeStore>()))
        .AddSingleton<MotionCache>();

    /// <summary>Creates the database or brings it up to date. Call it before anything uses the store.</summary>
    public static async Task MigrateStorageAsync(this IServiceProvider services, CancellationToken ct)
    {
        await using var database = services.Databases()();
        await database.MigrateAsync(ct);
    }

    private static Func<MocapDatabase> Databases(this IServiceProvider services) => services.GetRequiredService<Func<MocapDatabase>>();
}
