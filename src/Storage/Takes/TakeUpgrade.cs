using Microsoft.EntityFrameworkCore;
using MocapWeb.Domain;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Motions;
using MocapWeb.Storage.Database;
using MocapWeb.Storage.Files;

namespace MocapWeb.Storage.Takes;

/// <summary>The part of the first release's migration that needs the takes' files. It changes no file, and is safe to repeat.</summary>
internal sealed class TakeUpgrade(Func<MocapDatabase> open, DataFolder data)
{
    public async Task RunAsync(CancellationToken ct)
    {
        await using var list = open();
        foreach (var id in await Outdated(list).Select(take => take.Id).ToListAsync(ct))
        {
            await using var database = open();
            await database.LockAsync(id);
            if (await Outdated(database).SingleOrDefaultAsync(take => take.Id == id, ct) is { } take)
            {
                take.Upgrade(take.Status == TakeStatus.Done || take.Views is null ? take.Options : SolvedOptions(take));
                database.Entry(take).Property(row => row.Results).IsModified = true;
                await database.CommitAsync();
            }
        }
    }

    private static IQueryable<Take> Outdated(MocapDatabase database) => database.Takes.Where(take => take.Results == null);

    /// <summary>After a retry that did not finish, only the files tell what the result was made with.</summary>
    private CaptureOptions SolvedOptions(Take take)
    {
        var (folder, options) = (data.FolderOf(take), take.Options);
        try
        {
            options = options with { Footage = folder.ReadFootage(view: 0) };
            return folder.ReadSolution()?.Motion is { } motion
                ? options with
                {
                    HeightMetres = motion.HeightSource == Provenance.Given ? motion.HeightMetres : null,
                    FocalLengthMillimetres = motion.Views[0] is { FocalSource: Provenance.Given, Cameras: [var camera, ..] } && options.Calibration is null
                        ? Math.Round(camera.FocalPixels / Camera.FocalPixelsOf(1, camera.Width, camera.Height), 2)
                        : null,
                }
                : options;
        }
        catch (ConflictException)
        {
            // One damaged take must not keep the server from starting. Its routes name the damage.
            return options;
        }
    }
}
