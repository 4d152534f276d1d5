using System.Drawing;
using MocapWeb.Domain;

namespace MocapWeb.Vision.Tracking.Silhouettes.Masks;

/// <summary>When and where a picked person first shows, so that nobody else is followed before them.</summary>
internal sealed record FirstAppearance(int Frame, Rectangle Box)
{
    /// <summary>A piece that is lost for less than this is still the same when it shows again.</summary>
    private const double MemorySeconds = 0.5;

    /// <summary>Every piece takes its first appearance from the earlier one that it overlaps most, until the pick lands on one.</summary>
    /// <param name="scale">The silhouettes' pixels for each of the source's.</param>
    /// <exception cref="BadInputException">Nothing moves at the point.</exception>
    public static async Task<FirstAppearance> OfAsync(PersonPick pick, double scale, IReadOnlyList<double> times, IAsyncEnumerable<Silhouette> frames)
    {
        var (point, earlier) = (new Point((int)(pick.X * scale), (int)(pick.Y * scale)), new List<TrackedBox>());
        await foreach (var silhouette in frames.TakeWhile(each => times[each.Frame] <= pick.Seconds + PersonPick.PatienceSeconds))
        {
            var seconds = times[silhouette.Frame];
            TrackedBox[] now = [.. silhouette.Candidates.Select(box => new TrackedBox(
                earlier.Where(tracked => tracked.Box.IntersectsWith(box)).MaxBy(tracked => Area(Rectangle.Intersect(tracked.Box, box)))?.From
                    ?? new(silhouette.Frame, box),
                box, seconds))];
            if (pick.IsDueAt(seconds) && now.Where(tracked => Widened(tracked.Box).Contains(point)).MinBy(Gap) is { } picked)
            {
                return picked.From;
            }

            earlier.RemoveAll(tracked => seconds - tracked.Seconds > MemorySeconds || now.Any(other => other.Box.IntersectsWith(tracked.Box)));
            earlier.AddRange(now);
        }

        throw pick.Missed();

        double Gap(TrackedBox tracked) =>
            double.Hypot(tracked.Box.X + tracked.Box.Width / 2.0 - point.X, tracked.Box.Y + tracked.Box.Height / 2.0 - point.Y);
    }

    private static int Area(Rectangle box) => box.Width * box.Height;

    private static Rectangle Widened(Rectangle box) => Rectangle.Inflate(box, box.Height / 8 + 1, box.Height / 8 + 1);

    private sealed record TrackedBox(FirstAppearance From, Rectangle Box, double Seconds);
}
