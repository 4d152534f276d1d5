using MocapWeb.Domain;
using MocapWeb.Domain.Formats;
using MocapWeb.Vision.Tracking.Keyframes;
using MocapWeb.Vision.Tracking.Neural;
using MocapWeb.Vision.Tracking.Silhouettes;

namespace MocapWeb.Vision.Tracking;

public static class Trackers
{
    public static ITracker Of(Tracker choice) => choice switch
    {
        Tracker.Neural => new NeuralTracker(),
        Tracker.Silhouette => new SilhouetteTracker(),
        Tracker.Keyframes => new KeyframeTracker(),
        _ => throw new BadInputException($"The tracker must be {Choice.Listed<Tracker>()}."),
    };
}
