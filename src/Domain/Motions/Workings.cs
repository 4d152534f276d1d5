using System.Runtime.InteropServices;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Ground;

namespace MocapWeb.Domain.Motions;

/// <summary>What the solver knew besides the motion itself: enough to review the take, and to re-solve a part of it.</summary>
public sealed class Workings
{
    internal Workings(double[] measures, Leanings leanings, Contacts contacts) => (Measures, Leanings, Contacts) = (measures, leanings, contacts);

    /// <summary>By <see cref="Skeletons.Measure"/>, at the typical height.</summary>
    internal double[] Measures { get; }

    internal Leanings Leanings { get; }

    internal Contacts Contacts { get; }

    /// <summary>The bytes are the arrays' own, so a change to their layout needs a new version of the file that holds them.</summary>
    public static Workings Read(Stream stream, int frameCount)
    {
        var workings = new Workings(new double[Skeletons.Build.Measures.Length], new(frameCount), new(frameCount));
        stream.ReadExactly(MemoryMarshal.AsBytes(workings.Measures.AsSpan()));
        stream.ReadExactly(MemoryMarshal.AsBytes(workings.Leanings.Values.AsSpan()));
        stream.ReadExactly(MemoryMarshal.AsBytes(workings.Contacts.Values.AsSpan()));
        return workings;
    }

    public void Write(Stream stream)
    {
        stream.Write(MemoryMarshal.AsBytes(Measures.AsSpan()));
        stream.Write(MemoryMarshal.AsBytes(Leanings.Values.AsSpan()));
        stream.Write(MemoryMarshal.AsBytes(Contacts.Values.AsSpan()));
    }
}
