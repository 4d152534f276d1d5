using MocapWeb.Domain;
using MocapWeb.Vision.Neural;

namespace MocapWeb.Vision.Tracking;

public static class Trackers
{
    public static ITracker Of(Tracker choice) => choice switch
    {
        Tracker.Neural => new NeuralTracker(),
        _ => throw new BadInputException("That tracker is not available; choose neural."),
    };
}
