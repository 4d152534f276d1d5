using System.Numerics;
using MocapWeb.Domain.ExemplarTracking;
using MocapWeb.Domain.Marking;
using OpenCvSharp;

namespace MocapWeb.Vision.Tracking.Keyframes.Transfer;

/// <summary>Refines transferred joints by how each looks in the frame where it was marked: Loy and others, section 5.</summary>
internal sealed class PatchRefinement(ShapeFile shapes, IReadOnlyList<EdgeTemplate> keys, TransferOptions options)
{
    /// <summary>A patch's, in the window's pixels.</summary>
    private const int Radius = 6;

    private static readonly Vector2[] Disc =
    [
        .. from y in Enumerable.Range(-Radius, 2 * Radius + 1)
           from x in Enumerable.Range(-Radius, 2 * Radius + 1)
           where x * x + y * y <= Radius * Radius && (x + y) % 2 == 0
           select new Vector2(x, y),
    ];

    private readonly Dictionary<EdgeTemplate, Vec3b[]> pictures = [];

    public TransferredFrame Refine(TransferredFrame transferred)
    {
        if (transferred.Keys[0].Frame == transferred.Frame)
        {
            return transferred;
        }

        var picture = Decode(transferred.Frame);
        return transferred with
        {
            Pose = [.. transferred.Pose.Select((place, joint) =>
            {
                var key = transferred.Keys[Stick.HalfOf(joint)];
                var (found, difference) = Search(
                    picture, place, Patch(PictureOf(key), key.Pose[joint], Stick.Bearing(joint).Turn(transferred.Pose, key.Pose)));
                return Unmoved(picture, shapes.Windows[transferred.Frame], key, joint, difference) is null
                    ? found
                    : keys.Take(options.Witnesses).Append(key)
                        .Select(other => Unmoved(picture, shapes.Windows[transferred.Frame], other, joint, float.MaxValue))
                        .OfType<Vector2>().Aggregate(Vector3.Zero, (sum, same) => sum + new Vector3(same, 1)) is var sum
                        ? new(sum.X / sum.Z, sum.Y / sum.Z) : default;
            })],
        };
    }

    /// <summary>A foot that never moves is part of the background, and has no edges to be transferred by. It is found where it was marked.</summary>
    /// <param name="rival">The difference at the transferred place.</param>
    private Vector2? Unmoved(Vec3b[] picture, FigureWindow window, EdgeTemplate key, int joint, float rival)
    {
        if (!shapes.Summary.CameraIsStill)
        {
            return null;
        }

        var place = window.ToWindow(shapes.Windows[key.Frame].ToPicture(key.Pose[joint]));
        var patch = Patch(PictureOf(key), key.Pose[joint], new(window.Scale.X / shapes.Windows[key.Frame].Scale.X, 0));
        var most = Math.Min(options.UnmovedContrastShare * Contrast(patch), options.UnmovedRivalShare * rival);
        return Difference(picture, place, patch) < most ? place : null;
    }

    /// <summary>
    /// Moves toward the nearby place where the patch fits best, as far as it fits much better there. A small gain is left alone:
    /// the edges have averaged several frames' marks, and the patch knows only one.
    /// </summary>
    private (Vector2 Place, float Difference) Search(Vec3b[] picture, Vector2 start, Vector3[] patch)
    {
        var (reach, across) = (options.PatchReachPixels, 2 * options.PatchReachPixels + 1);
        var (best, least, nearLeast) = (start, float.MaxValue, float.MaxValue);
        for (var index = 0; index < across * across; index++)
        {
            var place = Vector2.Truncate(start) + new Vector2(index % across - reach + 0.5f, index / across - reach + 0.5f);
            var difference = Difference(picture, place, patch) + options.PatchNoise;
            (best, least) = difference < least ? (place, difference) : (best, least);
            nearLeast = Vector2.Distance(place, start) < options.MarkErrorPixels ? Math.Min(nearLeast, difference) : nearLeast;
        }

        return (Vector2.Lerp(start, best, 1 - least / nearLeast), least);
    }

    private static Vector3[] Patch(Vec3b[] picture, Vector2 centre, Vector2 turn) => Array.ConvertAll(Disc, offset =>
    {
        var place = centre + Stick.Turned(offset, turn);
        var share = place - new Vector2(0.5f) - Vector2.Truncate(place - new Vector2(0.5f));
        Vector3 Row(float down) =>
            Vector3.Lerp(At(picture, place + new Vector2(-0.5f, down)), At(picture, place + new Vector2(0.5f, down)), share.X);
        return Vector3.Lerp(Row(-0.5f), Row(0.5f), share.Y);
    });

    private static float Difference(Vec3b[] picture, Vector2 centre, Vector3[] patch)
    {
        var sum = 0f;
        for (var index = 0; index < patch.Length; index++)
        {
            sum += Vector3.DistanceSquared(At(picture, centre + Disc[index]), patch[index]);
        }

        return sum / patch.Length;
    }

    private static float Contrast(Vector3[] patch) =>
        patch.Aggregate(Vector3.Add) / patch.Length is var mean ? patch.Average(colour => Vector3.DistanceSquared(colour, mean)) : 0;

    private static Vector3 At(Vec3b[] picture, Vector2 place)
    {
        var colour = picture[Math.Clamp((int)place.Y, 0, FigureWindow.Side - 1) * FigureWindow.Side
            + Math.Clamp((int)place.X, 0, FigureWindow.Side - 1)];
        return new(colour.Item0, colour.Item1, colour.Item2);
    }

    private Vec3b[] PictureOf(EdgeTemplate key) => pictures.TryGetValue(key, out var known) ? known : pictures[key] = Decode(key.Frame);

    private Vec3b[] Decode(int frame)
    {
        using var picture = Cv2.ImDecode(shapes.PictureAt(frame), ImreadModes.Color);
        return picture.AsSpan<Vec3b>().ToArray();
    }
}
