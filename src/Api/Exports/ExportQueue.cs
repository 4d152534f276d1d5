using System.Threading.RateLimiting;
using MocapWeb.Domain.Formats;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Api.Exports;

/// <summary>Long exports wait their turn, so that only so many frames are being written at once. Each process counts for itself.</summary>
internal static class ExportQueue
{
    /// <summary>One up to this long takes a few megabytes, and waits for no other.</summary>
    private const int ShortFrames = 4_000;

    /// <summary>An hour at 60 frames a second.</summary>
    private const int MostFrames = 216_000;

    /// <summary>Four times what the costliest format takes, which leaves the rest to the motions and the jobs.</summary>
    private const int HeapBytesPerFrame = 16 << 10;

    private static readonly int Budget = (int)Math.Clamp(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / HeapBytesPerFrame, ShortFrames, MostFrames);

    private static readonly ConcurrencyLimiter Frames = new(new() { PermitLimit = Budget, QueueLimit = int.MaxValue });

    /// <summary>The wait comes before the handler, which loads the motion, and the turn lasts until the answer has been sent.</summary>
    public static RouteHandlerBuilder WaitsItsTurn(this RouteHandlerBuilder export) => export.AddEndpointFilter(async (call, next) =>
    {
        var context = call.HttpContext;
        var take = await context.RequestServices.GetRequiredService<TakeStore>().GetAsync(call.GetArgument<Guid>(0), context.RequestAborted);
        var resampled = Quantity.FrameRate.Parse(call.Arguments.OfType<ExportQuery>().SingleOrDefault()?.Fps, "fps") * take.DurationSeconds;
        if (Math.Max(take.FrameCount ?? 0, resampled ?? 0) is > ShortFrames and var frames)
        {
            var turn = await Frames.AcquireAsync((int)Math.Min(frames, Budget), context.RequestAborted);
            context.Response.RegisterForDispose(turn);
            context.Features.Set(turn);
            if (!turn.IsAcquired)
            {
                return Problems.Of(StatusCodes.Status429TooManyRequests, "Too many long downloads are waiting. Try again in a few minutes.");
            }
        }

        return await next(call);
    });

    public static bool HoldsUpOtherExports(this HttpContext context) =>
        context.Features.Get<RateLimitLease>() is not null && Frames.GetStatistics()?.CurrentQueuedCount > 0;
}
