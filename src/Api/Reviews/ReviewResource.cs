using System.ComponentModel;
using MocapWeb.Api.Schemas;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Reviews;
using MocapWeb.Storage.Edits;
using MocapWeb.Storage.Motions;

namespace MocapWeb.Api.Reviews;

[Description("Where the motion is unsure. A range is [first, last], both included.")]
internal sealed record ReviewResource(
    int Revision,
    int SolvedRevision,
    [property: Description("Best first, without those answered up to the revision.")] QuestionResource[] Questions,
    [property: Description("In metres, one a frame; 0.05 is a lot.")] double[] Doubt,
    PlantedFeet Planted,
    [property: Description("The range over which each depth annotation holds or each drag was carried, by its id."), Tuple(2)]
    Dictionary<Guid, int[]> Reaches,
    [property: Description("Where each carried drag was found: [x, y] for each frame of its reach."), Tuple(2)] Dictionary<Guid, double[][]> Trails,
    [property: Description("The solved annotations that the body could not meet.")] Guid[] Unmet)
{
    private const int MostQuestions = 50;

    public static ReviewResource Of(LoadedMotion motion, AnnotationList list)
    {
        var review = new Review(motion.Motion, list.ToAnnotations(), motion.Likenesses);
        var standing = list.Items.Where(item => item.OverruledBy is null).ToList();
        var trails = PropagatedPath.Of(motion, standing).ToList();
        return new(
            list.Revision,
            motion.Revision,
            [.. review.Questions(MostQuestions).Select(QuestionResource.Of)],
            [.. review.Doubt().Select(metres => Math.Round(metres, 3))],
            new(Ranges(review.Planted(Side.Left)), Ranges(review.Planted(Side.Right))),
            standing.Select(item => (item.Id, Reach: item.Annotation is DepthClick click ? review.Reach(click) : null))
                .Where(item => item.Reach is not null).ToDictionary(item => item.Id, item => Range(item.Reach!.Value))
                .Concat(trails.ToDictionary(trail => trail.Id, trail => trail.Reach)).ToDictionary(),
            trails.ToDictionary(trail => trail.Id, trail => trail.Places),
            [.. standing.Where(item => item.Revision <= motion.Revision && !review.Meets(item.Annotation)).Select(item => item.Id)]);
    }

    public static int[][] Ranges(IEnumerable<(int First, int Last)> runs) => [.. runs.Select(Range)];

    private static int[] Range((int First, int Last) run) => [run.First, run.Last];
}

internal sealed record PlantedFeet([property: Tuple(2)] int[][] Left, [property: Tuple(2)] int[][] Right);

internal sealed record QuestionResource(
    string Bone,
    [property: Description("Where it is easiest to judge.")] int Frame,
    int FirstFrame,
    int LastFrame,
    [property: Description("What the motion has now.")] DepthDirection Direction,
    [property: Description("The chance that this is wrong.")] double Doubt,
    [property: Description("The change to expect from an answer, in metre-seconds.")] double Stake)
{
    public static QuestionResource Of(Question question) =>
        new(question.Bone.ToString(), question.Frame, question.FirstFrame, question.LastFrame, question.Direction, question.Doubt, question.Stake);
}
