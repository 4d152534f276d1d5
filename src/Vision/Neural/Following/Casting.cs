namespace MocapWeb.Vision.Neural.Following;

/// <summary>Chooses, once the whole video has been seen, which trails are the performer's.</summary>
internal static class Casting
{
    private const float LookAlikeColourDistance = 0.15f;

    /// <summary>A trail that is slipping off someone may last this long beside the one that has found them anew.</summary>
    private const double HandoverSeconds = 0.5;

    /// <summary>Anyone else who is seen for less is a passer-by or a mistake.</summary>
    private const double LeastSeconds = 1;

    /// <summary>
    /// The performer is the most prominent person. Whoever shares the picture with them is someone else; but one who never
    /// does may be the performer in another light or scene, and is followed too.
    /// </summary>
    /// <param name="picked">The user's choice, beside whom only look-alikes are followed.</param>
    /// <returns>The performer's steps by frame, and those of everybody else who stays a while, the most prominent first.</returns>
    public static (Dictionary<int, Step> Performer, Dictionary<int, Step>[] Others) Choose(IEnumerable<Trail> trails, Trail? picked, double secondsAFrame)
    {
        var people = new List<List<Trail>>();
        foreach (var trail in trails.OrderByDescending(trail => (trail == picked, trail.Prominence)))
        {
            var same = people
                .Where(person => Unlikeness(person) < LookAlikeColourDistance && !AreSeenTogether(trail, person))
                .MinBy(Unlikeness);
            if (same is null)
            {
                people.Add(same = []);
            }

            same.Add(trail);

            float Unlikeness(List<Trail> person) => person[0].Appearance.DistanceTo(trail.Appearance);
        }

        var chosen = new List<Trail>();
        foreach (var person in people.Where(person => picked is null || person[0] == picked).OrderByDescending(person => person.Sum(trail => trail.Prominence)))
        {
            if (chosen.Count == 0 || (Seconds(person) >= LeastSeconds && !person.Exists(trail => AreSeenTogether(trail, chosen))))
            {
                chosen.AddRange(person);
            }
        }

        var others = people.Where(person => !chosen.Contains(person[0]) && Seconds(person) >= HandoverSeconds);
        return (Steps(chosen), [.. others.OrderByDescending(person => person.Sum(trail => trail.Prominence)).Select(Steps)]);

        static Dictionary<int, Step> Steps(List<Trail> person) => person.SelectMany(trail => trail.Steps).DistinctBy(step => step.Key).ToDictionary();

        double Seconds(List<Trail> person) => person.Sum(trail => trail.Steps.Count) * secondsAFrame;

        bool AreSeenTogether(Trail trail, List<Trail> others) =>
            trail.Steps.Keys.Count(frame => others.Exists(other => other.Steps.ContainsKey(frame)))
            > Math.Min(HandoverSeconds / secondsAFrame, trail.Steps.Count / 4.0);
    }
}
