using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;
using MocapWeb.Domain;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Uploads;

/// <summary>A multipart upload, a part at a time and streamed to disk. ASP.NET's form binding would first buffer it elsewhere.</summary>
internal sealed class Multipart(HttpRequest request, int limitMegabytes)
{
    private const int BufferBytes = 1 << 16, LongestTextBytes = 4096;

    public async IAsyncEnumerable<Part> ReadAsync()
    {
        request.HttpContext.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = limitMegabytes * 1_000_000L;
        var parts = new MultipartReader(Boundary(), request.Body, BufferBytes);
        while (await ReceiveAsync(new ValueTask<MultipartSection?>(parts.ReadNextSectionAsync())) is { } section)
        {
            yield return new(this, section, section.GetContentDispositionHeader() ?? throw Malformed());
        }
    }

    private static BadInputException Malformed() => new("The upload was cut off, or is not well-formed multipart/form-data.");

    private string Boundary() =>
        request.GetTypedHeaders().ContentType is { Boundary.Length: > 0 and <= 256 } type
        && type.MediaType.Equals("multipart/form-data", StringComparison.OrdinalIgnoreCase)
            ? HeaderUtilities.RemoveQuotes(type.Boundary).ToString()
            : throw new BadHttpRequestException(
                "Send the video as multipart/form-data, in a part named video; with curl, -F video=@FILE.", Status415UnsupportedMediaType);

    /// <summary>Tells a fault in the request from a fault of our disk, both of which are <see cref="IOException"/>s.</summary>
    private async ValueTask<T> ReceiveAsync<T>(ValueTask<T> read)
    {
        try
        {
            return await read;
        }
        catch (BadHttpRequestException error) when (error.StatusCode == Status413PayloadTooLarge)
        {
            throw new BadHttpRequestException(
                $"The upload is larger than this server's limit of {limitMegabytes} MB (--upload-limit).", error.StatusCode);
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw Malformed();
        }
    }

    internal sealed class Part(Multipart upload, MultipartSection section, ContentDispositionHeaderValue header)
    {
        public string Name => HeaderUtilities.RemoveQuotes(header.Name).ToString();

        /// <returns>The name of the user's file.</returns>
        public async Task<string> SaveAsync(string path)
        {
            if (!header.IsFileDisposition() && section.ContentType is null)
            {
                throw new BadInputException($"The part named {Name} holds text, not a file; with curl, write -F {Name}=@FILE.");
            }

            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            await using var file = File.Create(path);
            var buffer = new byte[BufferBytes];
            while (await upload.ReceiveAsync(section.Body.ReadAsync(buffer)) is > 0 and var count)
            {
                await file.WriteAsync(buffer.AsMemory(0, count));
            }

            file.Flush(flushToDisk: true);
            return (header.FileNameStar.HasValue ? header.FileNameStar : header.FileName).ToString();
        }

        public async Task<string> ReadTextAsync() => Encoding.UTF8.GetString(await ReadAsync(LongestTextBytes));

        public async Task<byte[]> ReadAsync(int mostBytes)
        {
            var buffer = new byte[mostBytes + 1];
            var count = await upload.ReceiveAsync(section.Body.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false));
            return count <= mostBytes
                ? buffer[..count]
                : throw new BadInputException($"The part named {Name} is too long; it may have {mostBytes} bytes.");
        }
    }
}
