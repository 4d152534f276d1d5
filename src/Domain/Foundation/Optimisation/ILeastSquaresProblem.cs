namespace MocapWeb.Domain.Optimisation;

/// <summary>A sum of squared residuals over some state, as <see cref="LevenbergMarquardt"/> sees it.</summary>
internal interface ILeastSquaresProblem<TState>
{
    ParameterLayout Layout { get; }

    /// <summary>A state's cost. When handed equations, it also adds its linearisation at that state to them.</summary>
    double Cost(TState state, NormalEquations? equations);

    TState Move(TState state, Step step);
}
