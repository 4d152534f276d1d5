using System.Numerics;
using MocapWeb.Vision.Networks.Estimation;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Networks.BlazePose;

/// <summary>BlazePose's detector, which finds heads and guesses the body that goes with each.</summary>
internal sealed class BlazePoseDetector : IPersonDetector
{
    private const int Side = 224, BoxesOutput = 0, ScoresOutput = 1;

    /// <summary>The head's box (x, y, width, height), the hips, the body's top, and two points that we don't use.</summary>
    private const int ValuesAnAnchor = 12;

    /// <summary>The centres of three grids' cells, row by row, each repeated for the anchors that it holds.</summary>
    private static readonly Vector2[] Anchors =
    [
        .. from grid in new[] { (Cells: 28, Anchors: 2), (Cells: 14, Anchors: 2), (Cells: 7, Anchors: 6) }
           from cell in Enumerable.Range(0, grid.Cells * grid.Cells)
           from anchor in Enumerable.Repeat(new Vector2(cell % grid.Cells + 0.5f, cell / grid.Cells + 0.5f) / grid.Cells, grid.Anchors)
           select anchor,
    ];

    private static readonly NetworkManifest Manifest = new("pose_detector.onnx", Side, InputRange: (-1, 1), ["Identity", "Identity_1"]);

    private readonly Network network = new(Manifest);
    private readonly CropSampler sampler = new(Manifest);

    public int InputSide => Side;

    public List<PersonDetection> Detect(VideoFrame frame, Crop region, float leastScore)
    {
        sampler.Cut(frame, region);
        var votes = network.Run(sampler.Plain(), tensors => Votes(tensors, region.FrameFromCrop, leastScore));
        var people = new List<PersonDetection>();
        while (votes.Count > 0)
        {
            // Neighbouring anchors vote for the same head; their weighted mean is steadier than the best alone.
            var best = votes.MaxBy(vote => vote.Score);
            var same = votes.FindAll(vote => Vector2.Distance(vote.Head, best.Head) <= 0.5f * MathF.Abs(best.HeadSide) * region.Side);
            var total = same.Sum(vote => vote.Score);
            var hips = same.Aggregate(Vector2.Zero, (sum, vote) => sum + vote.Score * vote.Hips) / total;
            var top = same.Aggregate(Vector2.Zero, (sum, vote) => sum + vote.Score * vote.Top) / total;
            people.Add(new PersonDetection(Crop.OfBody(hips, top), best.Head));
            votes.RemoveAll(same.Contains);
        }

        return people;
    }

    public void Dispose()
    {
        network.Dispose();
        sampler.Dispose();
    }

    private static List<Vote> Votes(Tensors tensors, Matrix3x2 frameFromRegion, float leastScore)
    {
        var votes = new List<Vote>();
        var logits = tensors.Output(ScoresOutput);
        for (var anchor = 0; anchor < Anchors.Length; anchor++)
        {
            if (Network.Sigmoid(logits[anchor]) is var score && score >= leastScore)
            {
                var values = tensors.Output(BoxesOutput).Slice(anchor * ValuesAnAnchor, ValuesAnAnchor);
                votes.Add(new Vote(score, Point(values), values[2] / Side, Point(values[4..]), Point(values[6..])));
            }

            Vector2 Point(ReadOnlySpan<float> offset) => Vector2.Transform(Anchors[anchor] + new Vector2(offset) / Side, frameFromRegion);
        }

        return votes;
    }

    /// <param name="HeadSide">As a share of the region's side.</param>
    private readonly record struct Vote(float Score, Vector2 Head, float HeadSide, Vector2 Hips, Vector2 Top);
}
