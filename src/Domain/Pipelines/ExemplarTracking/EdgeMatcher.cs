using System.Numerics;
using MocapWeb.Domain.Marking;

namespace MocapWeb.Domain.ExemplarTracking;

/// <summary>Joints carried to one frame, in its window.</summary>
/// <param name="Keys">The marked frames that they came from, for the upper and the lower body.</param>
/// <param name="Mismatch">For each half, the distance that is left between the shapes once the marked one is posed so.</param>
internal sealed record TransferredPose(Vector2[] Pose, EdgeTemplate[] Keys, Vector2 Mismatch);

/// <summary>
/// Carries marks to one frame: Loy and others, section 5. Each joint moves as the matched edges near it do, while the lines
/// between joints keep the proportions that they have in the marked frame. Matching and least squares alternate.
/// </summary>
internal sealed class EdgeMatcher
{
    /// <summary>For each round, the distance in pixels at which a match is half believed, and how stiff the limbs are.</summary>
    private static readonly (float Pixels, float Stiffness)[] Rounds = [(10, 10), (10, 3), (8, 1), (6, 1), (5, 1), (4, 1), (3, 1), (2.5f, 1)];

    /// <summary>Weights, where one matched edge has 1 across itself.</summary>
    private const float AlongEdge = 0.05f, Length = 1.5f, LimbSwing = 0.15f, TrunkSwing = 1.5f, Inertia = 0.01f, Mark = 1000;

    private const float MostGrowth = 1.2f;

    private readonly OrientedDistanceTransform frame = new(), posed = new();
    private readonly JointEquations equations = new(Stick.Joints.Count);

    public void Show(EdgeElement[] shape) => frame.Lay(shape);

    /// <summary>For each half of the body, the marked frames from the most alike to the least.</summary>
    public EdgeTemplate[][] Rank(IEnumerable<EdgeTemplate> keys)
    {
        (EdgeTemplate Key, Vector2 Distance)[] distances = [.. keys.Select(key => (key, frame.From(key.Shape).Mean))];
        return [.. Enumerable.Range(0, 2).Select(half => distances.OrderBy(entry => entry.Distance[half]).Select(entry => entry.Key).ToArray())];
    }

    /// <param name="keys">For the upper and the lower body.</param>
    /// <param name="start">Otherwise the joints start where they are in those.</param>
    /// <param name="marks">Joints that are known in this frame.</param>
    public TransferredPose Fit(EdgeTemplate[] keys, Vector2[]? start = null, Vector2?[]? marks = null)
    {
        start ??= [.. Stick.Joints.Select((_, joint) => marks?[joint] ?? keys[Stick.HalfOf(joint)].Pose[joint])];
        EdgeTie[] ties = [.. keys.SelectMany((key, half) => key.Ties.Where(tie => Stick.All[tie.Stick].Half == half))];
        var (pose, elements, places) = (start.ToArray(), new EdgeElement[ties.Length], new Vector2[ties.Length]);
        foreach (var (pixels, stiffness) in Rounds)
        {
            var growth = Place(ties, keys, pose, elements, places);
            for (var index = 0; index < ties.Length; index++)
            {
                if (frame.Match(elements[index]) is { } match)
                {
                    var (gap, along) = (match.Place - places[index], ties[index].Along);
                    var belief = 1 / (1 + gap.LengthSquared() / (pixels * pixels));
                    equations.Add(
                        Stick.All[ties[index].Stick], 1 - along, along, gap, elements[index].Inward, belief * belief, belief * belief * AlongEdge);
                }
            }

            foreach (var stick in Stick.All)
            {
                var (line, marked) = (stick.In(pose), stick.In(keys[stick.Half].Pose) * growth);
                var direction = line / (line.Length() + 1e-3f);
                equations.Add(stick, -1, 1, direction * marked.Length() - line, direction, Length * stiffness, 0);
                equations.Add(
                    stick, -1, 1, (stick.IsLimb ? stick.In(start) : marked) - line, direction, 0,
                    (stick.IsLimb ? LimbSwing : TrunkSwing) * stiffness);
            }

            for (var joint = 0; joint < pose.Length; joint++)
            {
                equations.Add(joint, (marks?[joint] ?? start[joint]) - pose[joint], marks?[joint] is null ? Inertia : Mark);
            }

            equations.Step(pose);
        }

        Place(ties, keys, pose, elements, places);
        posed.Lay(elements);
        return new(pose, keys, (frame.From(elements) + posed.From(frame.Shape)).Mean);
    }

    /// <summary>Moves the tied elements with their joints.</summary>
    /// <returns>How much larger the pose is than the marked ones, which makes up for an error in the window's size.</returns>
    private static float Place(EdgeTie[] ties, EdgeTemplate[] keys, Vector2[] pose, EdgeElement[] elements, Vector2[] places)
    {
        var growth = Math.Clamp(
            (1 + Stick.All.Sum(stick => stick.In(pose).Length())) / (1 + Stick.All.Sum(stick => stick.In(keys[stick.Half].Pose).Length())),
            1 / MostGrowth, MostGrowth);
        var turns = Array.ConvertAll(Stick.All, stick => stick.Turn(keys[stick.Half].Pose, pose));
        var steps = Array.ConvertAll(turns, EdgeElement.TurnOf);
        for (var index = 0; index < ties.Length; index++)
        {
            var (tie, stick) = (ties[index], Stick.All[ties[index].Stick]);
            places[index] = Vector2.Lerp(pose[stick.Start], pose[stick.End], tie.Along) + Stick.Turned(tie.Offset, turns[tie.Stick]) * growth;
            elements[index] = tie.Element.Moved(places[index], steps[tie.Stick]);
        }

        return growth;
    }
}
