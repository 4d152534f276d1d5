namespace MocapWeb.Domain.Optimisation;

/// <summary>A run of unknowns that belong together. The default block is constant: it has no unknowns, and derivatives by it are dropped.</summary>
/// <param name="Offset">Its place among a frame's unknowns, or among the shared ones.</param>
internal readonly record struct ParameterBlock(int Offset, int Size, bool IsPerFrame);

/// <summary>
/// Where each of a problem's unknowns lies. Blocks are registered one by one, either once for every frame or once for all frames:
/// <code>│ frame 0: a b │ frame 1: a b │ … │ shared: c d e │</code>
/// </summary>
internal sealed class ParameterLayout(int frameCount)
{
    private readonly List<(ParameterBlock Block, int Frame, int Index)> held = [];
    private int frameUnknowns;

    public int FrameCount => frameCount;

    /// <summary>Padded to whole tiles of <see cref="BandedCholesky"/>.</summary>
    public int FrameSize => Math.Max(1, (frameUnknowns + BandedCholesky.TileColumns - 1) / BandedCholesky.TileColumns) * BandedCholesky.TileColumns;

    public int SharedSize { get; private set; }

    /// <summary>How many frames at the start keep all their values.</summary>
    public int HeldFrames { get; set; }

    /// <summary>The places in a step of the unknowns that keep their values.</summary>
    public IEnumerable<int> Held => Enumerable.Range(0, HeldFrames * FrameSize).Concat(held.Select(each => StartOf(each.Block, each.Frame) + each.Index));

    public ParameterBlock AddPerFrame(int size) => new((frameUnknowns += size) - size, size, IsPerFrame: true);

    public ParameterBlock AddShared(int size) => new((SharedSize += size) - size, size, IsPerFrame: false);

    /// <summary>Keeps some of a block's unknowns as they are.</summary>
    public void Hold(ParameterBlock block, IEnumerable<int> indices, int frame = 0) =>
        held.AddRange(indices.Where(index => index < block.Size).Select(index => (block, frame, index)));

    /// <summary>The place in a step at which a block starts.</summary>
    public int StartOf(ParameterBlock block, int frame = 0) => (block.IsPerFrame ? frame : frameCount) * FrameSize + block.Offset;
}
