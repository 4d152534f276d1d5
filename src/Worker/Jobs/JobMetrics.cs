using System.Diagnostics.Metrics;
using MocapWeb.Storage.Takes;

namespace MocapWeb.Worker.Jobs;

internal sealed class JobMetrics
{
    public const string MeterName = "MocapWeb";

    private readonly Gauge<int> queueDepth;
    private readonly Histogram<double> stageSeconds;

    public JobMetrics(IMeterFactory meters)
    {
        var meter = meters.Create(MeterName);
        queueDepth = meter.CreateGauge<int>("mocapweb.queue.depth", "{take}", "Takes that wait for a worker, in the whole deployment");
        stageSeconds = meter.CreateHistogram<double>(
            "mocapweb.stage.duration", "s", "Stages that this process has finished", tags: null,
            new() { HistogramBucketBoundaries = [0.3, 1, 3, 10, 30, 100, 300, 1000, 3000] });
    }

    public void RecordDepth(TakeWork work, int takes) => queueDepth.Record(takes, new KeyValuePair<string, object?>("queue", TakeQueue.NameOf(work)));

    public void RecordStage(string stage, TimeSpan time) =>
        stageSeconds.Record(time.TotalSeconds, new KeyValuePair<string, object?>("stage", stage.ToLowerInvariant()));
}
