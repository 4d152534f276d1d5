using System.Runtime.InteropServices;

namespace MocapWeb.Domain.Motions;

/// <summary>The solver's cache: what it knew besides the motion itself, which is enough to review the take and to solve a part of it again.</summary>
public sealed class Workings
{
    private Workings(double[] measures, BoneDepthEstimates[] depths, ContactWeights contacts) => (Measures, Depths, Contacts) = (measures, depths, contacts);

    /// <summary>By <see cref="Skeletons.BodyMeasure"/>, at the typical height.</summary>
    internal double[] Measures { get; }

    /// <summary>For each of the motion's views.</summary>
    internal BoneDepthEstimates[] Depths { get; }

    internal ContactWeights Contacts { get; }

    /// <summary>The bytes are the arrays' own, so a change to their layout needs a new version of the file that holds them.</summary>
    public static Workings Read(Stream stream, int frameCount, int viewCount)
    {
        var workings = Empty(new double[Skeletons.Anthropometry.Measures.Length], frameCount, viewCount);
        stream.ReadExactly(MemoryMarshal.AsBytes(workings.Measures.AsSpan()));
        Array.ForEach(workings.Depths, view => stream.ReadExactly(MemoryMarshal.AsBytes(view.Values.AsSpan())));
        stream.ReadExactly(MemoryMarshal.AsBytes(workings.Contacts.Values.AsSpan()));
        return workings;
    }

    internal static Workings Empty(double[] measures, int frameCount, int viewCount) =>
        new(measures, [.. Enumerable.Range(0, viewCount).Select(_ => new BoneDepthEstimates(frameCount))], new(frameCount));

    public void Write(Stream stream)
    {
        stream.Write(MemoryMarshal.AsBytes(Measures.AsSpan()));
        Array.ForEach(Depths, view => stream.Write(MemoryMarshal.AsBytes(view.Values.AsSpan())));
        stream.Write(MemoryMarshal.AsBytes(Contacts.Values.AsSpan()));
    }
}
