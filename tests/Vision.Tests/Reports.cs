namespace MocapWeb.Vision.Tests;

/// <summary>Progress that is handled at once and in order, which <see cref="Progress{T}"/> is not.</summary>
internal sealed class Reports(Action<double> handle) : IProgress<double>
{
    public void Report(double value) => handle(value);
}
