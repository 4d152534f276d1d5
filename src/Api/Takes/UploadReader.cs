using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;
using MocapWeb.Domain;
using MocapWeb.Domain.Calibration;
using MocapWeb.Storage.Files;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api.Takes;

/// <summary>Streams a multipart upload into a folder. ASP.NET's form binding would first buffer it elsewhere.</summary>
internal sealed class UploadReader(HttpRequest request, TakeFolder folder, int limitMegabytes)
{
    private const int BufferBytes = 1 << 16;
    private const int LongestTextBytes = 4096, LongestCalibrationBytes = 1 << 18;

    public async Task<UploadForm> ReadAsync()
    {
        request.HttpContext.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = limitMegabytes * 1_000_000L;
        var parts = new MultipartReader(Boundary(), request.Body, BufferBytes);
        var form = new UploadForm([], []);
        while (await ReceiveAsync(new ValueTask<MultipartSection?>(parts.ReadNextSectionAsync())) is { } part)
        {
            var header = part.GetContentDispositionHeader() ?? throw Malformed();
            var name = HeaderUtilities.RemoveQuotes(header.Name).ToString();
            form = name switch
            {
                "video" => form with { Videos = [.. form.Videos, await SaveAsync(part, header, name, folder.SourcePath(NextView(form.Videos)))] },
                "keypoints" => form with { Keypoints = [.. form.Keypoints, await SaveAsync(part, header, name, folder.KeypointsPath(NextView(form.Keypoints)))] },
                "calibration" => form with { Calibration = await ReadAsync(part, name, LongestCalibrationBytes) is [_, ..] bytes ? RigToml.Read(bytes) : null },
                _ => form.Field(name)(Encoding.UTF8.GetString(await ReadAsync(part, name, LongestTextBytes))),
            };
        }

        return form;
    }

    private static int NextView(string[] earlier) => earlier.Length < ViewOptions.MostViews
        ? earlier.Length
        : throw new BadInputException($"A take has at most {ViewOptions.MostViews} views, and the upload has more.");

    private string Boundary() =>
        request.GetTypedHeaders().ContentType is { Boundary.Length: > 0 and <= 256 } type
        && type.MediaType.Equals("multipart/form-data", StringComparison.OrdinalIgnoreCase)
            ? HeaderUtilities.RemoveQuotes(type.Boundary).ToString()
            : throw new BadHttpRequestException(
                "Send the video as multipart/form-data, in a part named video; with curl, -F video=@FILE.", Status415UnsupportedMediaType);

    /// <returns>The name of the user's file.</returns>
    private async Task<string> SaveAsync(MultipartSection part, ContentDispositionHeaderValue header, string name, string path)
    {
        if (!header.IsFileDisposition() && part.ContentType is null)
        {
            throw new BadInputException($"The part named {name} holds text, not a file; with curl, write -F {name}=@FILE.");
        }

        Directory.CreateDirectory(folder.Path);
        await using var file = File.Create(path);
        var buffer = new byte[BufferBytes];
        while (await ReceiveAsync(part.Body.ReadAsync(buffer)) is > 0 and var count)
        {
            await file.WriteAsync(buffer.AsMemory(0, count));
        }

        file.Flush(flushToDisk: true);
        return (header.FileNameStar.HasValue ? header.FileNameStar : header.FileName).ToString();
    }

    private async Task<byte[]> ReadAsync(MultipartSection part, string name, int mostBytes)
    {
        var buffer = new byte[mostBytes + 1];
        var count = await ReceiveAsync(part.Body.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false));
        return count <= mostBytes ? buffer[..count] : throw new BadInputException($"The part named {name} is too long; it may have {mostBytes} bytes.");
    }

    /// <summary>Tells a fault in the request from a fault of our disk, both of which are <see cref="IOException"/>s.</summary>
    private async ValueTask<T> ReceiveAsync<T>(ValueTask<T> read)
    {
        try
        {
            return await read;
        }
        catch (BadHttpRequestException error) when (error.StatusCode == Status413PayloadTooLarge)
        {
            throw new BadHttpRequestException($"The upload is larger than this server's limit of {limitMegabytes} MB (--upload-limit).", error.StatusCode);
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw Malformed();
        }
    }

    private static BadInputException Malformed() => new("The upload was cut off, or is not well-formed multipart/form-data.");
}
