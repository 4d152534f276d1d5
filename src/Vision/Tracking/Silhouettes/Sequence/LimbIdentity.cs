using System.Numerics;
using System.Runtime.InteropServices;
using MocapWeb.Domain.Signals;
using MocapWeb.Vision.Tracking.Silhouettes.Fitting;

namespace MocapWeb.Vision.Tracking.Silhouettes.Sequence;

/// <summary>
/// Keeps left and right apart where a silhouette cannot. Seen from the side, legs that pass each other look just like legs that
/// bounce apart; but those of someone who travels take the lead by turns, and each arm swings with the other side's leg.
/// </summary>
internal static class LimbIdentity
{
    /// <summary>In heights: how far one leg must lead for a stride, and how far the hips must travel from one to the next.</summary>
    private const float LeastLead = 0.11f, LeastTravel = 0.15f;

    /// <summary>From a slant every other stride may be hidden, so there only a short time between two proves them neighbours.</summary>
    private const double LongestStepSeconds = 1.2, BriskStepSeconds = 0.8;

    /// <summary>The sine of the yaw from which on the two sides overlap enough to be confused, and from which on every stride shows.</summary>
    private const float LeastSideOn = 0.6f, Profile = 0.9f;

    /// <summary>What a second of arms that swing with the wrong legs costs, beside their jumps in heights.</summary>
    private const double SwingWeight = 150;

    /// <param name="fits">Of consecutive frames; changed in place.</param>
    public static void Settle(List<FrameFit> fits, IReadOnlyList<double> times)
    {
        foreach (var (first, last) in Series.Runs(fits.Count, index => Math.Abs(fits[index].Model.Forward.X) >= LeastSideOn).ToArray())
        {
            var run = fits.GetRange(first, last - first + 1);
            Swap(run, LegSwaps(run, times), arms: false);
            Swap(run, ArmSwaps(run, times), arms: true);
            run.CopyTo(CollectionsMarshal.AsSpan(fits)[first..]);
        }
    }

    private static void Swap(List<FrameFit> fits, bool[] swaps, bool arms)
    {
        for (var index = 0; index < fits.Count; index++)
        {
            fits[index] = swaps[index] ? fits[index].Swapped(arms) : fits[index];
        }
    }

    private static bool[] LegSwaps(List<FrameFit> fits, IReadOnlyList<double> times)
    {
        float[] leads = [.. fits.Select(fit => Lead(fit, Part.LeftThigh))];
        var swaps = Cheapest(fits, times, Part.LeftThigh, _ => 0);
        var strides = Strides(leads);
        foreach (var (from, to) in strides.Zip(strides.Skip(1)))
        {
            var travel = Vector2.Distance(fits[from].Model[Part.Torso].Start, fits[to].Model[Part.Torso].Start) / fits[from].Model.BodyScale.Height;
            var isProfile = Math.Min(Math.Abs(fits[from].Model.Forward.X), Math.Abs(fits[to].Model.Forward.X)) > Profile;
            var isStep = travel > LeastTravel &&
                times[fits[to].Frame] - times[fits[from].Frame] < (isProfile ? LongestStepSeconds : BriskStepSeconds);
            if (isStep && leads[from] > 0 != swaps[from] == (leads[to] > 0 != swaps[to]))
            {
                var passing = Enumerable.Range(from + 1, to - from).MinBy(index =>
                    Jump(fits, Part.LeftThigh, index, swaps[index - 1] == swaps[index]) -
                        Jump(fits, Part.LeftThigh, index, swaps[index - 1] != swaps[index]));
                swaps = [.. swaps.Select((swap, index) => swap != index >= passing)];
            }
        }

        // From a slant the hips tell which leg is which, weakly but in every frame.
        return 2 * swaps.Count(swap => swap) > swaps.Length ? [.. swaps.Select(swap => !swap)] : swaps;
    }

    private static bool[] ArmSwaps(List<FrameFit> fits, IReadOnlyList<double> times) => Cheapest(fits, times, Part.LeftUpperArm, index =>
        SwingWeight * times.Share(fits[index].Frame) * Lead(fits[index], Part.LeftUpperArm) * Lead(fits[index], Part.LeftThigh) *
            Math.Pow(fits[index].Model.Forward.X, 4));

    /// <summary>The swaps that leave the fewest jumps.</summary>
    /// <param name="evidence">For a swap in a frame.</param>
    private static bool[] Cheapest(List<FrameFit> fits, IReadOnlyList<double> times, Part left, Func<int, double> evidence) =>
    [
        .. Viterbi.Margins(
            Viterbi.Regrets(
                fits.Count, 2,
                (index, swap) => swap * (times.Share(fits[index].Frame) * 2 * Math.Abs(fits[index].Model.Left.X) - evidence(index)),
                (index, from, to) => Jump(fits, left, index, from != to) + (from == to ? 0 : 0.05)),
            swap => swap == 1).Select(margin => margin > 0),
    ];

    /// <summary>The frames in which the legs are furthest apart, with one between each two in which they are nearly together.</summary>
    private static List<int> Strides(float[] leads)
    {
        var (strides, peak, isOpen) = (new List<int>(), 0, true);
        for (var index = 0; index < leads.Length; index++)
        {
            var (lead, most) = (Math.Abs(leads[index]), Math.Abs(leads[peak]));
            if (isOpen && most > LeastLead && lead < 0.4f * most)
            {
                strides.Add(peak);
                (peak, isOpen) = (index, false);
            }
            else if (isOpen ? lead > most : lead < most || lead > most + LeastLead / 2)
            {
                (peak, isOpen) = (index, lead > most);
            }
        }

        return isOpen && Math.Abs(leads[peak]) > LeastLead ? [.. strides, peak] : strides;
    }

    /// <summary>How far a left limb's end is ahead of the right one's, in heights.</summary>
    private static float Lead(FrameFit fit, Part left) =>
        (Apart(fit.Model, left + 1).X -
            (fit.Model.Socket(left, fit.Model[Part.Torso]) - fit.Model.Socket(left + 2, fit.Model[Part.Torso])).X / fit.Model.BodyScale.Height)
        * Math.Sign(fit.Model.Forward.X);

    /// <summary>How far the gaps between two limbs' joints change from the frame before, in heights.</summary>
    private static float Jump(List<FrameFit> fits, Part left, int index, bool swapped) =>
        Vector2.Distance(Apart(fits[index - 1].Model, left), Apart(fits[index].Model, left) * (swapped ? -1 : 1)) +
        Vector2.Distance(Apart(fits[index - 1].Model, left + 1), Apart(fits[index].Model, left + 1) * (swapped ? -1 : 1));

    private static Vector2 Apart(in TenPartModel model, Part left) => (model.End(left) - model.End(left.Opposite())) / model.BodyScale.Height;
}
