using MocapWeb.Domain.Signals;

namespace MocapWeb.Domain.Contacts;

/// <summary>Turns frame-by-frame evidence of a contact into stretches, and those into weights.</summary>
internal sealed class ContactSegmenter(IReadOnlyList<double> times, ContactOptions options)
{
    public IEnumerable<(int First, int Last)> Find(Func<int, double> logOdds)
    {
        double[] evidence = [.. times.Select((_, frame) => logOdds(frame) * times.Share(frame) / options.OpinionSeconds)];
        var touching = Viterbi.Decide(evidence.Length, frame => evidence[frame], options.ChangeCost);
        return Series.Runs(touching.Length, frame => touching[frame]);
    }

    /// <summary>A foot settles and peels off, and the moment is uncertain; the ends of the take are no such moment.</summary>
    public IEnumerable<(int Frame, float Weight)> Fade((int First, int Last) run)
    {
        var start = run.First == 0 ? double.NegativeInfinity : times[run.First] - times.Share(run.First) / 2;
        var end = run.Last == times.Count - 1 ? double.PositiveInfinity : times[run.Last] + times.Share(run.Last) / 2;
        var seconds = Math.Min(options.FadeSeconds, (end - start) / 2);
        for (var frame = run.First; frame <= run.Last; frame++)
        {
            yield return (frame, (float)Math.Pow(Math.Min(1, Math.Min(times[frame] - start, end - times[frame]) / seconds), 2));
        }
    }
}
