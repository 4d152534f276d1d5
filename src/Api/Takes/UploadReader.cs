using MocapWeb.Api.Uploads;
using MocapWeb.Domain;
using MocapWeb.Domain.Calibration;
using MocapWeb.Storage.Files;

namespace MocapWeb.Api.Takes;

/// <summary>Streams a take's upload into a folder.</summary>
internal sealed class UploadReader(HttpRequest request, TakeFolder folder, int limitMegabytes)
{
    private const int LongestCalibrationBytes = 1 << 18;

    public async Task<UploadForm> ReadAsync()
    {
        var form = new UploadForm([], []);
        await foreach (var part in new Multipart(request, limitMegabytes).ReadAsync())
        {
            form = part.Name switch
            {
                "video" => form with { Videos = [.. form.Videos, await part.SaveAsync(folder.SourcePath(NextView(form.Videos)))] },
                "keypoints" => form with { Keypoints = [.. form.Keypoints, await part.SaveAsync(folder.KeypointsPath(NextView(form.Keypoints)))] },
                "background" => form with { Backgrounds = [.. form.Backgrounds, await part.SaveAsync(folder.SidePath(NextView(form.Backgrounds), part.Name))] },
                "mask" => form with { Masks = [.. form.Masks, await part.SaveAsync(folder.SidePath(NextView(form.Masks), part.Name))] },
                "calibration" => form with { Calibration = await part.ReadAsync(LongestCalibrationBytes) is [_, ..] bytes ? RigToml.Read(bytes) : null },
                _ => form.Field(part.Name)(await part.ReadTextAsync()),
            };
        }

        return form;
    }

    private static int NextView(string[] earlier) => earlier.Length < ViewOptions.MostViews
        ? earlier.Length
        : throw new BadInputException($"A take has at most {ViewOptions.MostViews} views, and the upload has more.");
}
