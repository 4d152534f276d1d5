using System.Numerics;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Motions;

/// <summary>One bone in one frame.</summary>
/// <param name="Direction">As the take had it before any click, with Z along the bone's own line of sight. Zero if unseen.</param>
/// <param name="LogOdds">The networks' log odds for that side in this frame.</param>
/// <param name="Doubt">The chance that the side which was chosen, clicks and all, is the wrong one.</param>
internal record struct BoneDepth(Vector3 Direction, float LogOdds, float Doubt);

/// <summary>Which way each bone leans out of the picture's plane, through a take.</summary>
internal sealed class BoneDepthEstimates(int frameCount)
{
    /// <summary>A bone within this sine of the picture's plane may be passing through it.</summary>
    public const float FlatSine = 0.15f;

    private const float DipSine = 0.35f, DipDepth = 0.12f, ShallowSine = 0.5f, SurerFactor = 1.3f, SurerLogOdds = 1;

    public int FrameCount => frameCount;

    /// <summary>Frame by frame, each frame by <see cref="KeypointSegment"/>.</summary>
    public BoneDepth[] Values { get; } = new BoneDepth[frameCount * KeypointSegment.All.Length];

    public ref BoneDepth this[int frame, KeypointSegment bone] => ref Values[frame * KeypointSegment.All.Length + bone.Index];

    /// <summary>The frames around one over which a bone stays clear of the picture's plane, on one side of it.</summary>
    public (int First, int Last) Stretch(int frame, KeypointSegment bone)
    {
        var side = this[frame, bone].Direction.Z > 0 ? 1 : -1;
        float Sine(int at) => side * this[at, bone].Direction.Z;
        int Reach(int step)
        {
            // Noise can hide a passage by filling in the flat moment, so a deep dip counts as one too.
            var (end, lowestAt, peak) = (frame, frame, Sine(frame));
            for (; end + step >= 0 && end + step < frameCount && Sine(end + step) > FlatSine; end += step)
            {
                if (Sine(lowestAt) < DipSine && Math.Min(peak, Sine(end + step)) > Sine(lowestAt) + DipDepth)
                {
                    return lowestAt;
                }

                // So does a shallow lean beside frames that are far surer: being wrong here says little about those.
                if (Sine(lowestAt) < ShallowSine && this[end + step, bone].LogOdds > Math.Max(this[frame, bone].LogOdds, 0) * SurerFactor + SurerLogOdds)
                {
                    break;
                }

                (peak, lowestAt) = Sine(end + step) > peak ? (Sine(end + step), end + step) : (peak, Sine(end + step) < Sine(lowestAt) ? end + step : lowestAt);
            }

            return end;
        }

        return (Reach(-1), Reach(1));
    }
}
