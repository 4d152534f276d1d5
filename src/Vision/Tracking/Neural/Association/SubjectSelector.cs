namespace MocapWeb.Vision.Tracking.Neural.Association;

/// <summary>Chooses, once the whole video has been seen, which tracklets are the performer's.</summary>
internal static class SubjectSelector
{
    private const float LookAlikeColourDistance = 0.15f;

    /// <summary>A tracklet that is slipping off someone may last this long beside the one that has found them anew.</summary>
    private const double HandoverSeconds = 0.5;

    /// <summary>Anyone else who is seen for less is a passer-by or a mistake.</summary>
    private const double LeastSeconds = 1;

    /// <summary>
    /// The performer is the most prominent person. Whoever shares the picture with them is someone else; but one who never
    /// does may be the performer in another light or scene, and is followed too.
    /// </summary>
    /// <param name="picked">The user's choice, beside whom only look-alikes are followed.</param>
    /// <returns>The performer's samples by frame, and those of everybody else who stays a while, the most prominent first.</returns>
    public static (Dictionary<int, TrackletSample> Performer, Dictionary<int, TrackletSample>[] Others) Choose(IEnumerable<Tracklet> tracklets, Tracklet? picked, double secondsAFrame)
    {
        var people = new List<List<Tracklet>>();
        foreach (var tracklet in tracklets.OrderByDescending(tracklet => (tracklet == picked, tracklet.Prominence)))
        {
            var same = people
                .Where(person => Unlikeness(person) < LookAlikeColourDistance && !AreSeenTogether(tracklet, person))
                .MinBy(Unlikeness);
            if (same is null)
            {
                people.Add(same = []);
            }

            same.Add(tracklet);

            float Unlikeness(List<Tracklet> person) => person[0].Appearance.DistanceTo(tracklet.Appearance);
        }

        var chosen = new List<Tracklet>();
        foreach (var person in people.Where(person => picked is null || person[0] == picked).OrderByDescending(person => person.Sum(tracklet => tracklet.Prominence)))
        {
            if (chosen.Count == 0 || (Seconds(person) >= LeastSeconds && !person.Exists(tracklet => AreSeenTogether(tracklet, chosen))))
            {
                chosen.AddRange(person);
            }
        }

        var others = people.Where(person => !chosen.Contains(person[0]) && Seconds(person) >= HandoverSeconds);
        return (Samples(chosen), [.. others.OrderByDescending(person => person.Sum(tracklet => tracklet.Prominence)).Select(Samples)]);

        static Dictionary<int, TrackletSample> Samples(List<Tracklet> person) => person.SelectMany(tracklet => tracklet.Samples).DistinctBy(sample => sample.Key).ToDictionary();

        double Seconds(List<Tracklet> person) => person.Sum(tracklet => tracklet.Samples.Count) * secondsAFrame;

        bool AreSeenTogether(Tracklet tracklet, List<Tracklet> others) =>
            tracklet.Samples.Keys.Count(frame => others.Exists(other => other.Samples.ContainsKey(frame)))
            > Math.Min(HandoverSeconds / secondsAFrame, tracklet.Samples.Count / 4.0);
    }
}
