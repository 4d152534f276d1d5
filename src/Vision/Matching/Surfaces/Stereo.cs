using System.Numerics;
using MocapWeb.Domain.Calibration;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Vision.Matching.Surfaces;

/// <summary>
/// Matches a facet between two views, and intersects it. Patches are cut flat on the surface, not square in a picture, so
/// that cameras which stand far apart and roll as they like see much the same one.
/// </summary>
internal sealed class Stereo
{
    /// <summary>At a height of 1.7 m, which makes a patch 5 cm wide. Coarser pictures give larger patches.</summary>
    public const double StepMetres = 0.004;

    private const float LeastQuality = 0.8f, MostSigmaSteps = 0.5f, LeastQuarterQuality = 0.5f;

    /// <summary>The cosine of the most glancing look that serves.</summary>
    private const double LeastFacing = 0.3;

    /// <summary>Between the two lines of sight: nearer together they fix no depth.</summary>
    private const double LeastRadians = 0.08;

    /// <summary>How far apart the two rays may pass, which is mostly the calibration's error.</summary>
    private const double MostMissSteps = 5;

    private const int SearchAlongSteps = 18, SearchAcrossSteps = 3;

    private static readonly Leeway Leeway = new(Shape: 0.2f, StepsX: 4, StepsY: 1);

    private readonly Patch patch = new(), quarter = new(radius: 3);

    public static bool IsGood(Match match) =>
        match.Quality >= LeastQuality && match.SigmaSteps < MostSigmaSteps && match.Contrast is > 0.4f and < 2.5f;

    /// <summary>A facet where the surface is thought to be, in the two views that face it best. Null if no two do.</summary>
    public static Facet? Guess(Instant instant, Vec3 position, Vec3 normal)
    {
        if (instant.Capsules.BoneAt(position) is not { } bone)
        {
            return null;
        }

        Span<(double Facing, int View)> views = stackalloc (double, int)[instant.Views.Length];
        for (var view = 0; view < views.Length; view++)
        {
            var facing = instant.Views[view] is { } shown && Facing(shown, position, normal) is > LeastFacing and var cosine
                && shown.Picture.Shows(shown.Project(bone, position)) && !instant.Capsules.Hides(position, shown.Eye) ? cosine : 0;
            views[view] = (-facing, view);
        }

        views.Sort();
        foreach (var (facing, view) in views[1..])
        {
            if (facing < 0 && (instant.Views[views[0].View]!, instant.Views[view]!) is var (first, second)
                && (first.Eye - position).AngleTo(second.Eye - position) > LeastRadians)
            {
                ImagePoint one = new(views[0].View, first.Project(bone, position)), other = new(view, second.Project(bone, position));
                return Lay(instant, position, normal, bone, one, other);
            }
        }

        return null;
    }

    /// <summary>Keeps a facet's place in its first view, and finds it in the second. Null if it is not there.</summary>
    /// <param name="searches">Whether its depth may be wrong by many steps.</param>
    public Facet? Match(Instant instant, in Facet guess, bool searches = false)
    {
        var (first, second, bone) = (instant.Views[guess.First.View]!, instant.Views[guess.Second.View]!, guess.Bone);
        var (cut, start) = (first.Placing(guess, guess.First.Place), second.Placing(guess, guess.Second.Place));
        patch.Cut(first.Picture, cut);
        var match = patch.Fit(second.Picture, searches ? patch.Search(second.Picture, start, SearchAlongSteps, SearchAcrossSteps) : start, Leeway);

        Vec3? Meet(Vector2 steps) => Triangulation.Meet(
            [first.RayThrough(bone, Vector2.Transform(steps, cut)), second.RayThrough(bone, Vector2.Transform(steps, match.Placing))]);
        if (!IsGood(match) || !IsOneSurface(first.Picture, cut, second.Picture, match.Placing) || Meet(Vector2.Zero) is not { } position
            || Meet(Vector2.UnitX) is not { } along || Meet(Vector2.UnitY) is not { } across)
        {
            return null;
        }

        // The warp tells the tilt.
        var normal = (along - position).Cross(across - position).Normalised();
        return 2 * first.RayThrough(bone, guess.First.Place).Miss(position) < MostMissSteps * guess.Along.Length
            && Math.Min(Facing(first, position, normal), Facing(second, position, normal)) > LeastFacing
            && instant.Capsules.BoneAt(position) is not null
            ? Lay(instant, position, normal, bone, guess.First, guess.Second with { Place = match.Place }) with { Quality = match.Quality }
            : null;
    }

    /// <summary>An outline matches well, but is another line of the body in each view. Its patch has a quarter that does not match.</summary>
    private bool IsOneSurface(Picture first, Matrix3x2 cut, Picture second, Matrix3x2 placing)
    {
        for (var corner = 0; corner < 4; corner++)
        {
            var shift = Matrix3x2.CreateTranslation(corner % 2 * 6 - 3, corner / 2 * 6 - 3);
            if (quarter.Cut(first, shift * cut).QualityAt(second, shift * placing) < LeastQuarterQuality)
            {
                return false;
            }
        }

        return true;
    }

    private static double Facing(ViewPicture shown, Vec3 position, Vec3 normal) => (shown.Eye - position).Normalised().Dot(normal);

    private static Facet Lay(Instant instant, Vec3 position, Vec3 normal, Joint bone, ImagePoint one, ImagePoint other)
    {
        var (first, second) = (instant.Views[one.View]!, instant.Views[other.View]!);
        var step = Math.Max(StepMetres * instant.Capsules.Scale, Math.Max(first.PixelMetres, second.PixelMetres));
        var along = (first.Eye - position).Cross(second.Eye - position).Cross(normal).Normalised() * step;
        return new(position, along, normal.Cross(along), bone, one, other);
    }
}
