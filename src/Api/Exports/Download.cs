using System.IO.Pipelines;
using Microsoft.Net.Http.Headers;

namespace MocapWeb.Api.Exports;

/// <summary>
/// A file that is sent as it is written, so that it takes neither memory nor disk. The writers are synchronous and wait for the
/// client, so each has a thread of its own. One that throws before its first byte still gets a problem as its answer.
/// </summary>
/// <param name="fileName">Null for what is not an attachment.</param>
internal sealed class Download(string? fileName, string mediaType, Action<Stream> write) : IResult
{
    private const int ChunkBytes = 1 << 16;

    private static readonly PipeOptions Buffering = new(
        pauseWriterThreshold: 16 * ChunkBytes, resumeWriterThreshold: 8 * ChunkBytes, minimumSegmentSize: ChunkBytes, useSynchronizationContext: false);

    /// <summary>How long a client may take over one chunk while others wait for its place.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public async Task ExecuteAsync(HttpContext httpContext)
    {
        httpContext.Response.ContentType = mediaType;
        if (fileName is not null)
        {
            var disposition = new ContentDispositionHeaderValue("attachment");
            disposition.SetHttpFileName(fileName);
            httpContext.Response.Headers.ContentDisposition = disposition.ToString();
        }

        var pipe = new Pipe(Buffering);
        var writing = Task.Factory.StartNew(() => Fill(pipe.Writer), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            await SendAsync(pipe.Reader.AsStream(), httpContext);
        }
        finally
        {
            // The writer meets this at its next write, which ends it.
            await pipe.Reader.CompleteAsync(new OperationCanceledException());
            await writing;
        }
    }

    private static async Task SendAsync(Stream file, HttpContext context)
    {
        var chunk = new byte[ChunkBytes];
        while (await file.ReadAsync(chunk, context.RequestAborted) is > 0 and var count)
        {
            var sending = context.Response.Body.WriteAsync(chunk, 0, count, context.RequestAborted);
            while (!sending.IsCompleted)
            {
                await sending.WaitAsync(Patience).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                if (!sending.IsCompleted && context.HoldsUpOtherExports())
                {
                    context.Abort();
                }
            }

            await sending;
        }
    }

    private void Fill(PipeWriter pipe)
    {
        try
        {
            var output = new BufferedStream(pipe.AsStream(), ChunkBytes);
            write(output);
            output.Flush();
            pipe.Complete();
        }
        catch (Exception error)
        {
            pipe.Complete(error);
        }
    }
}
