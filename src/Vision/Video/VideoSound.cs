using System.Drawing;
using System.Runtime.InteropServices;
using CliWrap;
using MocapWeb.Domain.Synchronisation;

namespace MocapWeb.Vision.Video;

/// <summary>Listens to a video's first sound track, to sync it with other views.</summary>
public static class VideoSound
{
    private const int SampleRate = 8000, StepSamples = SampleRate / Onsets.Rate;

    /// <summary>Wind, handling and hum lie below this, and differ from one microphone to the next.</summary>
    private const int LowestHertz = 300;

    /// <summary>Null for a video that is silent or has no sound, and for slow motion, whose sound is not on its frames' clock.</summary>
    /// <param name="seconds">The length of the frames that are used.</param>
    public static async Task<Onsets?> ListenAsync(VideoSource source, double seconds, CancellationToken cancellation)
    {
        if (source.Footage.FramesPerSecond is not null)
        {
            return null;
        }

        // The resampler pads or trims the sound by its timestamps, so that it starts at the first frame.
        var (first, energies) = ((long)(await FirstFrameSecondsAsync(source, cancellation) * SampleRate), new List<float>());
        var filters = $"aresample={SampleRate}:async=1:min_hard_comp=0.02:first_pts=0,atrim=start_sample={first}:end_sample={first + (long)(seconds * SampleRate)},"
            + $"highpass={LowestHertz}";
        await Ffmpeg.Command("ffmpeg", ["-nostdin", .. Ffmpeg.Input(source.Path), "-map", "0:a:0", "-af", filters, "-ac", "1", "-f", "f32le", "pipe:1"])
            .WithStandardOutputPipe(PipeTarget.Create(sound => Measure(sound, energies)))
            .SucceedsAsync(cancellation);
        return energies.Exists(energy => energy > 1e-9) ? Onsets.Of(energies) : null;
    }

    private static async Task<double> FirstFrameSecondsAsync(VideoSource source, CancellationToken cancellation)
    {
        using var frame = await source.DecodeAsync(new Size(16, 16), PixelLayout.Yuv420, cancellation).FirstAsync(cancellation);
        return Math.Max(0, frame.FileMicroseconds / 1e6);
    }

    private static void Measure(Stream sound, List<float> energies)
    {
        var (buffered, step) = (new BufferedStream(sound, 1 << 16), new float[StepSamples]);
        while (buffered.ReadAtLeast(MemoryMarshal.AsBytes(step.AsSpan()), StepSamples * sizeof(float),
            throwOnEndOfStream: false) == StepSamples * sizeof(float))
        {
            energies.Add(step.Average(sample => float.IsFinite(sample) ? sample * sample : 0));
        }
    }
}
