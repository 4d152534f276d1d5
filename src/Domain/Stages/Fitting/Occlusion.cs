using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Rigs;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Solving.Unknowns;
using MocapWeb.Domain.Tracks;

namespace MocapWeb.Domain.Fitting;

/// <summary>A tracker guesses the joints that the body hides, often with confidence. Where other views can see them, those should decide.</summary>
internal static class Occlusion
{
    /// <summary>What hides things, as capsules. Each hides only what lies well behind it, and so not its own ends.</summary>
    private static readonly (Joint From, Joint To, double Radius)[] Parts =
        [(Joint.Hips, Joint.Spine2, 0.15), (Joint.LeftUpLeg, Joint.LeftLeg, 0.08), (Joint.RightUpLeg, Joint.RightLeg, 0.08)];

    /// <summary>A copy of a view's track, less sure of what a solved body hides from it.</summary>
    /// <param name="keptShare">Of a keypoint's confidence, when it lies squarely behind something.</param>
    public static Track Discount(Track track, SolverState state, int subject, int view, float keptShare)
    {
        var (copy, cameras) = (track.SightingsAlone(), state.CameraPath(view));
        var body = new SkeletonState(state.Subjects[subject].Poses[0], state.Subjects[subject].Shape);
        foreach (var (frame, parameters) in state.Frames.Zip(state.Subjects[subject].Poses))
        {
            body.Place(parameters);
            var eye = cameras[frame].Position;
            foreach (var keypoint in Track.Keypoints)
            {
                var (point, cover) = (body[BodyKeypoints.Locators[(int)keypoint]] - eye, 0.0);
                foreach (var (from, to, radius) in Parts)
                {
                    cover = Math.Max(cover, Cover(point, body[(int)from].Translation - eye, body[(int)to].Translation - eye, radius));
                }

                ref var sighting = ref copy[frame, keypoint];
                sighting = sighting with { Confidence = sighting.Confidence * float.Lerp(1, keptShare, (float)cover) };
            }
        }

        return copy;
    }

    /// <summary>From 0 at a capsule's outline to 1 halfway in. All points are measured from the camera.</summary>
    private static double Cover(Vec3 point, Vec3 from, Vec3 to, double radius)
    {
        var ray = point.Normalised();
        var (start, along) = (from.Across(ray), (to - from).Across(ray));
        var nearest = Vec3.Lerp(from, to, Math.Clamp(-start.Dot(along) / (along.Dot(along) + 1e-12), 0, 1));
        return point.Length - nearest.Dot(ray) > radius ? Math.Clamp(2 - 2 * nearest.Across(ray).Length / radius, 0, 1) : 0;
    }
}
