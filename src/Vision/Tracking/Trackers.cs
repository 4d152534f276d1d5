using MocapWeb.Domain;
using MocapWeb.Vision.Neural;
using MocapWeb.Vision.Silhouettes;

namespace MocapWeb.Vision.Tracking;

public static class Trackers
{
    public static ITracker Of(Tracker choice) => choice switch
    {
        Tracker.Neural => new NeuralTracker(),
        Tracker.Silhouette => new SilhouetteTracker(),
        _ => throw new BadInputException("That tracker is not available; choose neural."),
    };
}
