using System.Runtime.CompilerServices;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Signals;
using MocapWeb.Domain.Solving.Unknowns;

namespace MocapWeb.Domain.Solving.Evaluation;

/// <summary>The sum of all terms over all frames, weighted by time so that the frame rate does not change the answer.</summary>
internal sealed class Objective : ILeastSquaresProblem<SolverState>
{
    /// <summary>A term's standard deviation is that of one effective sample, which lasts this long.</summary>
    public const double SampleSeconds = 1.0 / 30;

    /// <summary>The frames are shared out in so many parts however many cores there are, so that every machine adds in the same order.</summary>
    private const int Parts = 4;

    private const int Reach = NormalEquations.Reach;

    private readonly ITerm[] terms;
    private readonly SceneBlocks blocks;
    private readonly ConditionalWeakTable<SolverState, double[]> evaluated = [];

    /// <param name="start">Any state with the frames, subjects and cameras of those that will be evaluated.</param>
    /// <param name="holdsShared">See <see cref="SolverState.Register"/>.</param>
    public Objective(IEnumerable<ITerm> terms, SolverState start, bool holdsShared = false)
    {
        (this.terms, Layout) = ([.. terms], new(start.Count));
        blocks = start.Register(Layout, holdsShared);
        if (Array.Find(this.terms, term => term.Span > Reach) is { } tooLong)
        {
            throw new ArgumentException($"{tooLong.Name} spans {tooLong.Span} frames, but the band holds {Reach}.", nameof(terms));
        }
    }

    public ParameterLayout Layout { get; }

    /// <summary>See <see cref="SolverOptions.IndependentSamples"/>.</summary>
    public required double IndependentSamples { get; init; }

    public double Cost(SolverState state, NormalEquations? equations)
    {
        var costs = Evaluate(state, equations);
        evaluated.AddOrUpdate(state, costs);
        return costs.Sum();
    }

    public SolverState Move(SolverState state, Step step) => state.Moved(blocks, step);

    /// <summary>Each term's cost, which is free for a state that the optimiser has already tried.</summary>
    public double[] Costs(SolverState state) => evaluated.GetValue(state, fresh => Evaluate(fresh, null));

    private double[] Evaluate(SolverState state, NormalEquations? equations)
    {
        var parts = Enumerable.Range(0, Parts).Select(part =>
            (Start: part * state.Count / Parts, End: (part + 1) * state.Count / Parts, Fork: equations?.Fork(), Costs: new double[terms.Length])).ToArray();
        Parallel.ForEach(parts, part => AddFrames(state, part.Start + Reach - 1, part.End, part.Fork, part.Costs));
        foreach (var (start, end, fork, costs) in parts)
        {
            // A part's first frames reach back into the part before, so they wait until the threads are done.
            AddFrames(state, start, Math.Min(start + Reach - 1, end), equations, costs);
            equations?.Join(fork!);
        }

        var residuals = new Residuals(state, blocks, equations);
        var weight = Math.Max(1, Enumerable.Range(0, state.Count).Sum(state.Times.Share) / SampleSeconds / IndependentSamples);
        return [.. terms.Select((term, nth) => term.Span == 0 ? residuals.Of(term, [], 0, weight) : parts.Sum(part => part.Costs[nth]))];
    }

    /// <summary>Evaluates the terms that end on some of the solved frames.</summary>
    private void AddFrames(SolverState state, int start, int end, NormalEquations? equations, double[] costs)
    {
        var (residuals, recent) = (new Residuals(state, blocks, equations), new FrameState[Reach]);
        for (var index = Math.Max(start - Reach + 1, 0); index < end; index++)
        {
            var frame = FrameAt(state, index, spare: recent[0]);
            Array.Copy(recent, 1, recent, 0, Reach - 1);
            recent[^1] = frame;

            var samples = state.Times.Share(index) / SampleSeconds;
            for (var nth = 0; nth < terms.Length && index >= start; nth++)
            {
                // Nothing ties frames together across an absence.
                var span = terms[nth].Span;
                var first = index + 1 - span;
                if (span > 0 && first >= 0 && state.Frames[index] - state.Frames[first] < span)
                {
                    costs[nth] += residuals.Of(terms[nth], recent.AsSpan(Reach - span), first, samples);
                }
            }
        }
    }

    /// <param name="spare">A frame that is no longer needed, whose skeletons are reused.</param>
    private FrameState FrameAt(SolverState state, int index, FrameState? spare)
    {
        var (subjects, cameras) = (new SubjectFrame[state.Subjects.Length], new CameraFrame[state.Cameras.Length]);
        for (var subject = 0; subject < subjects.Length; subject++)
        {
            var (pose, skeleton) = (state.Subjects[subject].Poses[index], spare?.Subjects[subject].Skeleton);
            skeleton?.Place(pose);
            subjects[subject] = new(skeleton ?? new(pose, state.Subjects[subject].Shape), blocks.Subjects[subject], index);
        }

        for (var view = 0; view < cameras.Length; view++)
        {
            cameras[view] = new(state.CameraAt(view, index), blocks.Cameras[view], index);
        }

        return new(state.Frames[index], state.Times[index], subjects, cameras);
    }
}
