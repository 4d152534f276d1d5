using System.Numerics;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Depth;

/// <summary>One bone in one frame.</summary>
/// <param name="Direction">As the take had it before any click, with Z along the bone's own line of sight. Zero if unseen.</param>
/// <param name="Doubt">The chance that the side which was chosen, clicks and all, is the wrong one.</param>
internal record struct Leaning(Vector3 Direction, float Doubt);

/// <summary>Which way each bone leans out of the picture's plane, through a take.</summary>
internal sealed class Leanings(int frameCount)
{
    /// <summary>A bone within this sine of the picture's plane may be passing through it.</summary>
    public const float FlatSine = 0.15f;

    public int FrameCount => frameCount;

    /// <summary>Frame by frame, each frame by <see cref="Bone"/>.</summary>
    public Leaning[] Values { get; } = new Leaning[frameCount * Bone.All.Length];

    public ref Leaning this[int frame, Bone bone] => ref Values[frame * Bone.All.Length + bone.Index];

    /// <summary>The frames around one over which a bone stays clear of the picture's plane, on one side of it.</summary>
    public (int First, int Last) Stretch(int frame, Bone bone)
    {
        var side = this[frame, bone].Direction.Z > 0 ? 1 : -1;
        int Reach(int step)
        {
            var end = frame;
            while (end + step >= 0 && end + step < frameCount && side * this[end + step, bone].Direction.Z > FlatSine)
            {
                end += step;
            }

            return end;
        }

        return (Reach(-1), Reach(1));
    }
}
