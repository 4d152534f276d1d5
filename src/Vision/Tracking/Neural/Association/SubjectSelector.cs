namespace MocapWeb.Vision.Tracking.Neural.Association;

/// <summary>Chooses, once the whole video has been seen, which tracklets are the performer's.</summary>
internal static class SubjectSelector
{
    /// <summary>
    /// The performer is the most prominent person. Whoever shares the picture with them is someone else; but one who never
    /// does may be the performer in another light or scene, and is followed too.
    /// </summary>
    /// <param name="picked">The user's choice, beside whom only look-alikes are followed.</param>
    /// <returns>The performer's samples by frame, and those of everybody else who stays a while, the most prominent first.</returns>
    public static (Dictionary<int, TrackletSample> Performer, Dictionary<int, TrackletSample>[] Others) Choose(
        IEnumerable<Tracklet> tracklets, Tracklet? picked, double secondsAFrame, AssociationOptions options)
    {
        var people = new List<List<Tracklet>>();
        foreach (var tracklet in tracklets.OrderByDescending(tracklet => (tracklet == picked, tracklet.Prominence)))
        {
            var same = people
                .Where(person => Unlikeness(person) < options.LookAlikeColourDistance && !AreSeenTogether(tracklet, person))
                .MinBy(Unlikeness);
            if (same is null)
            {
                people.Add(same = []);
            }

            same.Add(tracklet);

            float Unlikeness(List<Tracklet> person) => person[0].Appearance.DistanceTo(tracklet.Appearance);
        }

        var chosen = new List<Tracklet>();
        foreach (var person in people.Where(person => picked is null || person[0] == picked).OrderByDescending(Prominence))
        {
            if (chosen.Count == 0
                || (Seconds(person) >= options.LeastPerformerSeconds && !person.Exists(tracklet => AreSeenTogether(tracklet, chosen))))
            {
                chosen.AddRange(person);
            }
        }

        var others = people.Where(person => !chosen.Contains(person[0]) && Seconds(person) >= options.HandoverSeconds);
        return (Samples(chosen), [.. others.OrderByDescending(Prominence).Select(Samples)]);

        static double Prominence(List<Tracklet> person) => person.Sum(tracklet => tracklet.Prominence);

        static Dictionary<int, TrackletSample> Samples(List<Tracklet> person) =>
            person.SelectMany(tracklet => tracklet.Samples).DistinctBy(sample => sample.Key).ToDictionary();

        double Seconds(List<Tracklet> person) => person.Sum(tracklet => tracklet.Samples.Count) * secondsAFrame;

        bool AreSeenTogether(Tracklet tracklet, List<Tracklet> others) =>
            tracklet.Samples.Keys.Count(frame => others.Exists(other => other.Samples.ContainsKey(frame)))
            > Math.Min(options.HandoverSeconds / secondsAFrame, tracklet.Samples.Count / 4.0);
    }
}
