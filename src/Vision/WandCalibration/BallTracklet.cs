using System.Numerics;

namespace MocapWeb.Vision.WandCalibration;

/// <summary>One ball through a run of frames with no gap.</summary>
internal sealed class BallTracklet(int firstFrame, Ball first)
{
    private readonly List<Ball> balls = [first];

    public int FirstFrame => firstFrame;

    public int LastFrame => firstFrame + balls.Count - 1;

    public Ball Typical => balls[balls.Count / 2];

    public Ball this[int frame] => balls[frame - firstFrame];

    /// <summary>Joins each frame's balls to those of the frame before, the nearest first.</summary>
    public static List<BallTracklet> Link(IEnumerable<Ball[]> frames, WandDetectionOptions options)
    {
        var (all, open) = (new List<BallTracklet>(), new List<BallTracklet>());
        foreach (var (frame, balls) in frames.Index())
        {
            var free = balls.ToList();
            foreach (var (tracklet, ball, _) in open
                .SelectMany(tracklet => balls.Select(ball => (tracklet, ball, Miss: tracklet.Miss(ball, options))))
                .Where(link => link.Miss < 1).OrderBy(link => link.Miss))
            {
                if (tracklet.LastFrame < frame && free.Remove(ball))
                {
                    tracklet.balls.Add(ball);
                }
            }

            all.AddRange(open.Where(tracklet => tracklet.LastFrame < frame));
            open = [.. open.Where(tracklet => tracklet.LastFrame == frame), .. free.Select(ball => new BallTracklet(frame, ball))];
        }

        return [.. all, .. open];
    }

    /// <summary>How far it came into a frame, in its own radii.</summary>
    public float Step(int frame) => frame == firstFrame ? 0 : Vector2.Distance(this[frame].Place, this[frame - 1].Place) / this[frame].Radius;

    /// <summary>Under 1 for a ball that may be this one in the next frame.</summary>
    private float Miss(Ball ball, WandDetectionOptions options) => !ball.LooksLike(balls[^1]) || !ball.IsAsLargeAs(balls[^1].Radius) ? 1
        : balls is [.., var before, var last] ? Vector2.Distance(ball.Place, 2 * last.Place - before.Place) / (options.ReachRadii * ball.Radius)
        : Vector2.Distance(ball.Place, balls[0].Place) / (options.FirstReachRadii * ball.Radius);
}
