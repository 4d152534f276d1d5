using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using MocapWeb.Domain;

namespace MocapWeb.Vision.Video;

/// <summary>Reads the decoder's standard error, which carries each frame's timestamp among its complaints.</summary>
internal sealed partial class DecoderLog : IDisposable
{
    /// <summary>Prints each frame's time in microseconds. Only frames with some metadata are printed, so they get some.</summary>
    public const string Filters =
        @"settb=AVTB,metadata=mode=add:key=shown:value=1,metadata=mode=print:key=shown:direct=1:file='pipe\:2'";

    private readonly BlockingCollection<long?> microseconds = [];

    /// <summary>Why the file must be refused, even if ffmpeg reports success.</summary>
    public BadInputException? Refusal { get; private set; }

    public async Task ReadAsync(Stream standardError, CancellationToken cancellation)
    {
        using var reader = new StreamReader(standardError, leaveOpen: true);
        while (await reader.ReadLineAsync(cancellation) is { } line)
        {
            if (Timestamp().Match(line) is { Success: true } match)
            {
                var known = long.TryParse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture, out var time);
                microseconds.Add(known ? time : null, cancellation);
            }

            Refusal ??= CutShort().IsMatch(line) ? VideoErrors.CutShort() : NoDecoder().IsMatch(line) ? VideoErrors.UnknownCodec() : null;
        }

        microseconds.CompleteAdding();
    }

    /// <summary>Waits for the next frame's timestamp, which is printed before its pixels are written. Null if it has none.</summary>
    public long? NextMicroseconds(CancellationToken cancellation) => microseconds.Take(cancellation);

    public void Dispose() => microseconds.Dispose();

    [GeneratedRegex(@"frame:\d+ +pts:(\S+) +pts_time:")]
    private static partial Regex Timestamp();

    [GeneratedRegex("partial file|File ended prematurely")]
    private static partial Regex CutShort();

    [GeneratedRegex(@"Decoder \(codec .*\) not found|no decoder found")]
    private static partial Regex NoDecoder();
}
