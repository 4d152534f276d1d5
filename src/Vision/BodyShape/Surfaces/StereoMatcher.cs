using System.Numerics;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Vision.Imaging.Matching;

namespace MocapWeb.Vision.BodyShape.Surfaces;

/// <summary>
/// Matches a surfel between two views, and intersects it. Patches are cut flat on the surface, not square in a picture, so
/// that cameras which stand far apart and roll as they like see much the same one.
/// </summary>
internal sealed class StereoMatcher(SurfaceOptions options)
{
    private static readonly MatchPrior Prior = new(Shape: 0.2f, StepsX: 4, StepsY: 1);

    private readonly Patch patch = new(), quarter = new(radius: 3);

    public bool IsGood(Match match) =>
        match.Quality >= options.LeastQuality && match.SigmaSteps < options.MostSigmaSteps && match.Contrast is > 0.4f and < 2.5f;

    /// <summary>A surfel where the surface is thought to be, in the two views that face it best. Null if no two do.</summary>
    public Surfel? Guess(PosedFrame posed, Vec3 position, Vec3 normal)
    {
        if (posed.Capsules.BoneAt(position) is not { } bone)
        {
            return null;
        }

        Span<(double Facing, int View)> views = stackalloc (double, int)[posed.Views.Length];
        for (var view = 0; view < views.Length; view++)
        {
            var facing = posed.Views[view] is { } shown && Facing(shown, position, normal) is var cosine && cosine > options.LeastFacing
                && shown.Picture.Shows(shown.Project(bone, position)) && !posed.Capsules.Hides(position, shown.Eye) ? cosine : 0;
            views[view] = (-facing, view);
        }

        views.Sort();
        foreach (var (facing, view) in views[1..])
        {
            if (facing < 0 && (posed.Views[views[0].View]!, posed.Views[view]!) is var (first, second)
                && (first.Eye - position).AngleTo(second.Eye - position) > options.LeastRadians)
            {
                ImagePoint one = new(views[0].View, first.Project(bone, position)), other = new(view, second.Project(bone, position));
                return Lay(posed, position, normal, bone, one, other);
            }
        }

        return null;
    }

    /// <summary>Keeps a surfel's place in its first view, and finds it in the second. Null if it is not there.</summary>
    /// <param name="searches">Whether its depth may be wrong by many steps.</param>
    public Surfel? Match(PosedFrame posed, in Surfel guess, bool searches = false)
    {
        var (first, second, bone) = (posed.Views[guess.First.View]!, posed.Views[guess.Second.View]!, guess.Bone);
        var (cut, start) = (first.ImageFromPatch(guess, guess.First.Place), second.ImageFromPatch(guess, guess.Second.Place));
        patch.Cut(first.Picture, cut);
        start = searches ? patch.Search(second.Picture, start, options.SearchAlongSteps, options.SearchAcrossSteps) : start;
        var match = patch.Fit(second.Picture, start, Prior);

        Vec3? Meet(Vector2 steps) => Triangulation.Meet(
            [first.RayThrough(bone, Vector2.Transform(steps, cut)), second.RayThrough(bone, Vector2.Transform(steps, match.ImageFromPatch))]);
        if (!IsGood(match) || !IsOneSurface(first.Picture, cut, second.Picture, match.ImageFromPatch) || Meet(Vector2.Zero) is not { } position
            || Meet(Vector2.UnitX) is not { } along || Meet(Vector2.UnitY) is not { } across)
        {
            return null;
        }

        // The warp tells the tilt.
        var normal = (along - position).Cross(across - position).Normalised();
        return 2 * first.RayThrough(bone, guess.First.Place).Miss(position) < options.MostMissSteps * guess.Along.Length
            && Math.Min(Facing(first, position, normal), Facing(second, position, normal)) > options.LeastFacing
            && posed.Capsules.BoneAt(position) is not null
            ? Lay(posed, position, normal, bone, guess.First, guess.Second with { Place = match.Place }) with { Quality = match.Quality }
            : null;
    }

    /// <summary>An outline matches well, but is another line of the body in each view. Its patch has a quarter that does not match.</summary>
    private bool IsOneSurface(Picture first, Matrix3x2 cut, Picture second, Matrix3x2 imageFromPatch)
    {
        for (var corner = 0; corner < 4; corner++)
        {
            var shift = Matrix3x2.CreateTranslation(corner % 2 * 6 - 3, corner / 2 * 6 - 3);
            if (quarter.Cut(first, shift * cut).QualityAt(second, shift * imageFromPatch) < options.LeastQuarterQuality)
            {
                return false;
            }
        }

        return true;
    }

    private static double Facing(ViewPicture shown, Vec3 position, Vec3 normal) => (shown.Eye - position).Normalised().Dot(normal);

    private Surfel Lay(PosedFrame posed, Vec3 position, Vec3 normal, Joint bone, ImagePoint one, ImagePoint other)
    {
        var (first, second) = (posed.Views[one.View]!, posed.Views[other.View]!);
        var step = Math.Max(options.StepMetres * posed.Capsules.Scale, Math.Max(first.PixelMetres, second.PixelMetres));
        var along = (first.Eye - position).Cross(second.Eye - position).Cross(normal).Normalised() * step;
        return new(position, along, normal.Cross(along), bone, one, other);
    }
}
