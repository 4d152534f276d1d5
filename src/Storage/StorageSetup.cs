using Microsoft.Extensions.DependencyInjection;
using MocapWeb.Storage.Database;
using MocapWeb.Storage.Files;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Storage;

public static class StorageSetup
{
    /// <summary>Keeps takes in one folder, with their rows in SQLite.</summary>
    public static IServiceCollection AddStorage(this IServiceCollection services, DataFolder data) => services
        .AddSingleton(data)
        .AddSingleton<Func<MocapDatabase>>(() => new SqliteDatabase(data.DatabasePath))
        .AddSingleton(provider => new TakeStore(provider.GetRequiredService<Func<MocapDatabase>>(), data));

    /// <summary>Creates the database or brings it up to date. Call it before anything uses the store.</summary>
    public static async Task MigrateStorageAsync(this IServiceProvider services, CancellationToken ct)
    {
        await using var database = services.GetRequiredService<Func<MocapDatabase>>()();
        await database.MigrateAsync(ct);
    }
}
