using System.Numerics;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Neural.Following;

/// <summary>
/// Follows everyone in a video, frame by frame. The most prominent so far is measured in every frame. The others are only
/// glanced at: enough to tell whose body is whose when they cross, and to measure them later if they turn out to matter more.
/// </summary>
internal sealed class Crowd(BodyFinder finder, TileSearch search, PickSearch? pick) : IDisposable
{
    private const int MostPeople = 4;
    private const double GlanceEverySeconds = 0.09;
    private const double GiveUpSeconds = 1.5;
    private const float MostMisfit = 3.5f;

    /// <summary>Someone lost might be anywhere near, so a fit to them counts for less than one to someone just seen.</summary>
    private const float LostMisfit = 1;

    private readonly Backlog backlog = new();

    /// <summary>The picked one first, then the most prominent.</summary>
    private readonly List<Trail> followed = [];

    public List<Trail> Trails { get; } = [];

    /// <summary>The person whom the user pointed at, once found.</summary>
    public Trail? Picked { get; private set; }

    /// <summary>Whoever matters most so far, if the latest frame showed them.</summary>
    public Body? Leader => followed.Find(trail => trail.Held)?.Heading.Body;

    /// <summary>Takes the next frame, and the duty to dispose it.</summary>
    public void Follow(VideoFrame frame)
    {
        backlog.Add(frame);
        followed.RemoveAll(trail => !trail.Held && frame.Seconds - trail.Heading.Seconds > GiveUpSeconds);
        followed.Sort((a, b) => (b == Picked, b.Prominence).CompareTo((a == Picked, a.Prominence)));
        KeepUp(frame);
        Search(frame);
        if (Picked is null && pick?.IsDue(frame) == true
            && pick.Find(frame, followed.Where(trail => trail.Held).Select(trail => trail.Heading.Body)) is { } body)
        {
            Picked = followed.Find(trail => trail.Held && Vector2.Distance(trail.Heading.Body.Hips, body.Hips) < 0.25f * body.Radius);
            if (Picked is null)
            {
                Extend(Picked = Begin(frame, body), frame, body, measured: true);
            }
        }
    }

    public void Dispose() => backlog.Dispose();

    private void KeepUp(VideoFrame frame)
    {
        // Every look is judged before any trail moves, so that none gains by going first.
        var looks = new List<(Trail Trail, Body? Body, bool Leads)>();
        var leads = true;
        foreach (var trail in followed)
        {
            if (leads || frame.Seconds - trail.LookedSeconds >= GlanceEverySeconds)
            {
                looks.Add((trail, Seek(trail, frame, leads), leads));
            }
            else if (trail.Held)
            {
                trail.Add(frame, new Step(trail.Heading.CropAt(frame.Seconds), Body: null), trail.Heading.Appearance);
            }

            leads &= !trail.Held;
        }

        foreach (var look in looks)
        {
            (look.Trail.Held, look.Trail.LookedSeconds) = (false, frame.Seconds);
            if (look.Body is not null)
            {
                Extend(look.Trail, frame, look.Body, look.Leads);
            }
        }
    }

    private void Search(VideoFrame frame)
    {
        var regions = search.Due(frame, urgent: followed is [] or [{ Held: false }, ..]);
        if (regions.Count > 0 && followed is [{ Held: false } lost, ..] && lost.Heading.CropAt(frame.Seconds) is var expected)
        {
            regions.Insert(0, new Crop(expected.Centre, 1.5f * expected.Side));
        }

        foreach (var detection in regions.SelectMany(region => finder.Detect(frame, region).Take(MostPeople)))
        {
            if (!IsHeldAt(frame, detection.Head, body => body.Head) && HasRoomFor(detection.Crop)
                && finder.Confirm(frame, detection.Crop) is { } found
                && !IsHeldAt(frame, found.Head, body => body.Head) && !IsHeldAt(frame, found.Hips, body => body.Hips))
            {
                var trail = OwnerOf(found, frame) is { Held: false } owner ? owner : Begin(frame, found);
                var leads = !followed.TakeWhile(other => other != trail).Any(other => other.Held);
                Extend(trail, frame, found, measured: leads || frame.Index == 0);
            }
        }
    }

    /// <summary>Looks where someone is expected. Once lost, they are taken up again only beyond doubt.</summary>
    private Body? Seek(Trail trail, VideoFrame frame, bool measure)
    {
        var body = trail.Held ? Look(frame, trail.Heading, measure) : finder.Confirm(frame, trail.Heading.CropAt(frame.Seconds));
        return body is not null && OwnerOf(body, frame) == trail ? body : null;
    }

    private Body? Look(VideoFrame frame, Heading heading, bool measure) =>
        measure ? finder.Measure(frame, heading.CropAt(frame.Seconds)) : finder.Glance(frame, heading.CropAt(frame.Seconds));

    private Trail? OwnerOf(Body body, VideoFrame frame)
    {
        var appearance = Appearance.Of(body, frame);
        return followed.Where(trail => Misfit(trail) <= MostMisfit).MinBy(trail => Misfit(trail) + (trail.Held ? 0 : LostMisfit));

        float Misfit(Trail trail) => trail.Heading.Misfit(body, appearance, frame.Seconds);
    }

    /// <summary>Whether someone who is already held has a part of their body at about this place.</summary>
    private bool IsHeldAt(VideoFrame frame, Vector2 place, Func<Body, Vector2> part) => followed.Exists(trail =>
        trail is { Held: true, Heading: { Body: var body } heading }
        && Vector2.Distance(place - heading.CropAt(frame.Seconds).Centre, part(body) - body.Hips) < 0.25f * body.Radius);

    /// <summary>In a full picture, a newcomer displaces only someone lost or clearly smaller, and never the most prominent.</summary>
    private bool HasRoomFor(Crop newcomer) =>
        followed.Count < MostPeople || !Weakest().Held || 1.25f * Weakest().Heading.Body.Crop.Side < newcomer.Side;

    private Trail Weakest() => followed.Skip(1).MinBy(trail => trail.Held ? trail.Heading.Body.Radius : 0)!;

    private Trail Begin(VideoFrame frame, Body body)
    {
        if (followed.Count == MostPeople)
        {
            followed.Remove(Weakest());
        }

        var trail = new Trail(new Heading(body, frame.Seconds, Appearance.Of(body, frame)));
        followed.Add(trail);
        Trails.Add(trail);
        return trail;
    }

    /// <summary>Adds a sighting to a trail, then follows the person back through any frames just before it that missed them.</summary>
    private void Extend(Trail trail, VideoFrame frame, Body body, bool measured)
    {
        var heading = trail.Heading = Add(frame, body, trail.Heading);
        trail.Held = true;
        foreach (var earlier in backlog.Before(frame).TakeWhile(earlier => !trail.Steps.ContainsKey(earlier.Index)))
        {
            if (Look(earlier, heading, measured) is not { } before || heading.Misfit(before, Appearance.Of(before, earlier), earlier.Seconds) > MostMisfit)
            {
                break;
            }

            heading = Add(earlier, before, heading);
        }

        Heading Add(VideoFrame at, Body seen, Heading from)
        {
            var appearance = Appearance.Of(seen, at);
            trail.Add(at, new Step(seen.Crop, measured ? seen : null) { Glance = seen }, appearance);
            return at.Seconds == from.Seconds ? from : from.Then(seen, appearance, at.Seconds);
        }
    }
}
