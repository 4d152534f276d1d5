using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace MocapWeb.Api.Exports;

/// <summary>An attachment written on demand. It is buffered, on disk if large, so that a slow client blocks no thread.</summary>
internal sealed class Download(string fileName, string mediaType, Action<Stream> write) : IResult
{
    private const int LargestInMemoryBytes = 16 << 20;

    public async Task ExecuteAsync(HttpContext httpContext)
    {
        await using var buffer = new FileBufferingWriteStream(LargestInMemoryBytes);
        write(buffer);

        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(fileName);

        var response = httpContext.Response;
        response.Headers.ContentDisposition = disposition.ToString();
        response.ContentType = mediaType;
        response.ContentLength = buffer.Length;
        await buffer.DrainBufferAsync(response.Body, httpContext.RequestAborted);
    }
}
