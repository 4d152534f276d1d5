namespace MocapWeb.Domain.Solving.Terms;

/// <summary>Evaluates terms on single frames through the camera of a view other than the first.</summary>
internal sealed class ViewTerm(int view, ITerm[] terms) : ITerm
{
    public int Span => 1;

    public void Evaluate(ReadOnlySpan<Moment> moments, Residuals residuals)
    {
        var mount = residuals.Setting.Mounts[view];
        var moment = moments[0] with { View = view, Camera = mount.Correct(mount.Path![moments[0].Frame]) };
        foreach (var term in terms)
        {
            term.Evaluate(new(in moment), residuals);
        }
    }
}
