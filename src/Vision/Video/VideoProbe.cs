using System.Drawing;
using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CliWrap;
using MocapWeb.Domain;
using MocapWeb.Domain.Formats;

namespace MocapWeb.Vision.Video;

/// <summary>Asks ffprobe what a file holds, and picks its main picture.</summary>
internal static partial class VideoProbe
{
    public static async Task<VideoStream> ReadAsync(string path, CancellationToken cancellation)
    {
        var (json, log) = (new StringBuilder(), new StringBuilder());
        var probe = Ffmpeg.Command("ffprobe", ["-show_streams", "-show_format", "-of", "json", .. Ffmpeg.Input(path)])
            .WithStandardOutputPipe(PipeTarget.ToStringBuilder(json, Encoding.UTF8))
            .WithStandardErrorPipe(PipeTarget.ToStringBuilder(log, Encoding.UTF8));
        if (!await SucceedsInTimeAsync(probe, cancellation))
        {
            throw RefusalFor(log.ToString());
        }

        var file = JsonNode.Parse(json.ToString())!;
        var stream = Describe(MainPicture([.. Items(file["streams"])]), file["format"]);
        new PictureSize(stream.UprightSize.Width, stream.UprightSize.Height).Checked();
        return stream;
    }

    private static async Task<bool> SucceedsInTimeAsync(Command probe, CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter((int)Math.Min(int.MaxValue, 1000L * Limit.ProbeSeconds.Most));
        try
        {
            return await probe.SucceedsAsync(patience.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw Limit.ProbeSeconds.Refusal("The time taken to read the video's header");
        }
    }

    private static BadInputException RefusalFor(string log) => ForbiddenFormat().Match(log).Groups[1].Value switch
    {
        "concat" or "hls" or "dash" or "imf" or "sdp" => VideoErrors.Playlist(),
        "mp3" or "wav" or "w64" or "flac" or "aac" or "aiff" or "ac3" or "amr" or "caf" => VideoErrors.AudioOnly(),
        var format when format == "image2" || format.EndsWith("_pipe", StringComparison.Ordinal) => VideoErrors.StillImage(),
        _ => VideoErrors.NotVideo(),
    };

    private static JsonNode MainPicture(JsonNode[] streams)
    {
        var pictures = streams.Where(stream => Text(stream["codec_type"]) == "video").ToArray();
        var main = pictures
            .Where(stream => !Is(stream, "attached_pic") && !Is(stream, "timed_thumbnails"))
            .OrderBy(stream => Text(stream["codec_name"]) is null or "mjpeg" or "png" or "bmp")
            .ThenByDescending(stream => Is(stream, "default"))
            .ThenByDescending(stream => Number(stream["width"]) * Number(stream["height"]))
            .FirstOrDefault();
        return main switch
        {
            null when pictures.Length > 0 => throw VideoErrors.CoverArtOnly(),
            null when streams.Any(stream => Text(stream["codec_type"]) == "audio") => throw VideoErrors.AudioOnly(),
            null => throw VideoErrors.NotVideo(),
            _ when Text(main["codec_name"]) is null => throw VideoErrors.UnknownCodec(),
            _ when Number(main["width"]) is null or 0 => throw VideoErrors.Damaged(),
            _ => main,
        };

        static bool Is(JsonNode stream, string disposition) => Number(stream["disposition"]?[disposition]) == 1;
    }

    private static VideoStream Describe(JsonNode stream, JsonNode? format) => new()
    {
        Index = (int)stream["index"]!,
        StoredSize = new Size((int)stream["width"]!, (int)stream["height"]!),
        PixelAspect = Integers(Text(stream["sample_aspect_ratio"])) is [> 0 and var across, > 0 and var down]
            ? (double)across / down
            : 1,
        Orientation = Items(stream["side_data_list"])
            .Select(data => Integers(Text(data["displaymatrix"])) is [_, var a, var b, _, _, var c, var d, ..]
                ? Orientation.OfMatrix(a, b, c, d)
                : default)
            .FirstOrDefault(orientation => orientation != default),
        ColourMatrix = Text(stream["color_space"]) is not ("unknown" or "reserved") and var matrix ? matrix : null,
        HdrTransfer = Text(stream["color_transfer"]) is ("smpte2084" or "arib-std-b67") and var transfer ? transfer : null,
        EstimatedSeconds = Math.Max(0, Number(stream["duration"]) ?? Number(format?["duration"]) ?? 0),
        EstimatedFramesPerSecond = Integers(Text(stream["avg_frame_rate"])) is [> 0 and var frames, > 0 and var seconds] ? (double)frames / seconds : null,
        FocalLengthMillimetres = FocalLength(stream) ?? FocalLength(format),
    };

    private static double? FocalLength(JsonNode? owner) => (owner?["tags"]?.AsObject() ?? [])
        .Where(tag => EquivalentFocalLengthTag().IsMatch(tag.Key))
        .Select(tag => Number(Text(tag.Value)?.TrimEnd('m', ' ')))
        .FirstOrDefault(millimetres => millimetres is >= 5 and <= 3000);

    private static IEnumerable<JsonNode> Items(JsonNode? array) => (array?.AsArray() ?? []).OfType<JsonNode>();

    private static string? Text(JsonNode? value) => value?.ToString();

    private static double? Number(JsonNode? value) =>
        double.TryParse(Text(value), CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null;

    /// <summary>Those of a ratio, or of a matrix printed three a row after the row's number.</summary>
    private static long[] Integers(string? text) =>
        [.. Integer().Matches(text ?? "").Select(match => long.Parse(match.ValueSpan, CultureInfo.InvariantCulture))];

    [GeneratedRegex(@"-?\d+")]
    private static partial Regex Integer();

    [GeneratedRegex(@"\[(\w+) @ \w+\] Format not on whitelist")]
    private static partial Regex ForbiddenFormat();

    /// <summary>Apple's <c>com.apple.quicktime.camera.focal_length.35mm_equivalent</c>, or Exif's <c>FocalLengthIn35mmFilm</c>.</summary>
    [GeneratedRegex("focal.*35mm", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex EquivalentFocalLengthTag();
}
