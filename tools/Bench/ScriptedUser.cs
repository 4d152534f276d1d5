using MocapWeb.Domain;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Keyframes;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Reviews;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Scenes;

namespace MocapWeb.Bench;

/// <summary>Answers depth questions from the truth. Where the bone does not clearly lean it gives no click, but the turn counts.</summary>
/// <param name="random">Picks the places to answer at; without it the user follows the product's questions.</param>
internal sealed class ScriptedUser(Motion unaided, JointPaths truth, IDepthNetwork network, Random? random)
{
    private readonly TrueDepths depths = new(unaided, truth);
    private readonly Lazy<PoseLikeness>[] likeness = PoseLikeness.Of(unaided);
    private readonly List<Annotation> clicks = [];
    private readonly HashSet<(Joint Bone, int Frame)> passed = [];
    private Motion motion = unaided;
    private int turns;

    /// <summary>Goes on until so many turns have been taken in all, and gives the take solved with the answers.</summary>
    public Motion AnswerUpTo(int totalTurns)
    {
        var before = clicks.Count;
        for (; turns < totalTurns && Next() is var (bone, frame); turns++)
        {
            if (depths.SignOf(frame, bone) is not 0 and var sign)
            {
                clicks.Add(new DepthClick { Bone = bone, Frame = frame, Direction = sign > 0 ? DepthDirection.Away : DepthDirection.Toward });
            }
            else
            {
                passed.Add((bone, frame));
            }
        }

        return motion = clicks.Count == before ? motion : Reconstruction.Solve(motion.Views[0].Track, new() { Annotations = clicks }, network, null, default);
    }

    private (Joint Bone, int Frame)? Next() => random is not null
        ? (TrueDepths.Bones[random.Next(TrueDepths.Bones.Count)], random.Next(motion.Times.Count))
        : new Review(motion, clicks, likeness).Questions(passed.Count + 1)
            .Where(question => !passed.Any(place => place.Bone == question.Bone && question.FirstFrame <= place.Frame && place.Frame <= question.LastFrame))
            .Select(question => ((Joint, int)?)(question.Bone, question.Frame)).FirstOrDefault();
}
