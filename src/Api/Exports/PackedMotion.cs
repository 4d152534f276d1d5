using System.Runtime.InteropServices;
using MocapWeb.Domain.Formats;
using MocapWeb.Domain.Motions;

namespace MocapWeb.Api.Exports;

/// <summary>All that the studio shows of a motion, in a form that takes no parsing however long it is. docs/api.md gives the layout.</summary>
internal static class PackedMotion
{
    public static void Write(Motion motion, int revision, Stream output)
    {
        using var head = new MemoryStream();
        MotionFormat.Of(".json").Write(motion, head, new() { Revision = revision, EndSeconds = motion.Times[0] });
        head.Write("       "u8[..(int)(-head.Length & (sizeof(double) - 1))]);

        output.Write(MemoryMarshal.AsBytes<int>([(int)head.Length, motion.Times.Count]));
        head.WriteTo(output);
        output.Write(MemoryMarshal.AsBytes<double>([.. motion.Times]));
        output.Write(MemoryMarshal.AsBytes<float>([.. motion.Observed.Select(seen => seen ? 1 : 0)]));
        foreach (var track in motion.Views.Select(view => view.Track))
        {
            for (var frame = 0; frame < track.FrameCount; frame++)
            {
                foreach (var sighting in track.Frame(frame))
                {
                    output.Write(MemoryMarshal.AsBytes<float>(sighting.Seen ? [sighting.X, sighting.Y, sighting.Confidence] : [0, 0, 0]));
                }
            }
        }

        PackedPoses.Write(motion, output);
    }
}
