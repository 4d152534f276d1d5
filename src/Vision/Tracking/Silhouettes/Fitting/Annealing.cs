namespace MocapWeb.Vision.Tracking.Silhouettes.Fitting;

/// <summary>How long and how widely to search. The heat falls by one factor each iteration, from the first to <see cref="LastHeat"/>.</summary>
internal readonly record struct Annealing(int Iterations, float FirstHeat)
{
    public const float LastHeat = 0.2f;

    public float HeatAt(int iteration) => FirstHeat * MathF.Pow(LastHeat / FirstHeat, iteration / Math.Max(1f, Iterations - 1));
}
