using System.Drawing;
using System.Numerics;
using MocapWeb.Scenes;
using MocapWeb.Tests;
using MocapWeb.Vision.Imaging.Matching;
using MocapWeb.Vision.Video;
using Xunit.Abstractions;

namespace MocapWeb.Vision.Tests.Imaging;

public sealed class PatchTests(ITestOutputHelper output)
{
    private static readonly MatchPrior Free = new(Shape: 0.3f);

    private static readonly Matrix3x2 Middle = Matrix3x2.CreateTranslation(20, 20);

    [Fact]
    public void A_warp_of_a_pattern_is_found_with_its_contrast_and_without_allocating()
    {
        var warp = new Matrix3x2(1.1f, 0.12f, -0.08f, 0.92f, 22.37f, 18.81f);
        Matrix3x2.Invert(warp, out var back);
        var (first, second, patch) = (Paint(Pattern), Paint(place => 0.6f * Pattern(Vector2.Transform(place, back * Middle)) + 50), new Patch());
        Match Find() => patch.Cut(first, Middle).Fit(second, patch.Search(second, Middle, 4, 4), Free);
        Find();

        var before = GC.GetAllocatedBytesForCurrentThread();
        var match = Find();

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.InRange(Vector2.Distance(match.Place, warp.Translation), 0, 0.03);
        Assert.InRange(Vector2.Distance(Vector2.Transform(new(6), match.ImageFromPatch), Vector2.Transform(new(6), warp)), 0, 0.1);
        Assert.InRange(match.Contrast, 0.55, 0.62);
        Assert.InRange(match.Quality, 0.99, 1);
    }

    [Fact]
    public void Another_pattern_has_a_low_quality_and_an_edge_or_a_blank_has_no_precision()
    {
        static Match Fit(Func<Vector2, float> first, Func<Vector2, float> second) =>
            new Patch().Cut(Paint(first), Middle).Fit(Paint(second), Middle, Free);
        static float Edge(Vector2 place) => 120 + 80 * MathF.Tanh(place.X - 20);

        Assert.InRange(Fit(Pattern, place => Pattern(new Vector2(place.Y, place.X) * 1.9f)).Quality, 0, 0.6);
        Assert.InRange(Fit(Pattern, Pattern).SigmaSteps, 0, 0.05);
        Assert.InRange(Fit(Edge, Edge).SigmaSteps, 5, float.MaxValue);
        Assert.Equal(default, Fit(_ => 90, _ => 90));
    }

    /// <summary>Every patch on a grid counts if the match itself claims a tenth of a pixel, as blank walls and lone edges do not.</summary>
    [RealFootageFact]
    public async Task Known_warps_of_real_patches_are_found_within_a_tenth_of_a_pixel_under_changed_brightness()
    {
        var (errors, random, patch) = (new List<float>(), new Random(1), new Patch());
        foreach (var video in new[] { "truth/walk/video.mp4", "multiview/balance/cam1.mp4", "wild/tennis-pan.mp4" })
        {
            var source = await VideoSource.OpenAsync(Checkout.PathOf($"../shared/data/{video}"));
            using var frame = await source.DecodeAsync(new(source.Width, source.Height), PixelLayout.Rgb).FirstAsync();
            using var warped = new VideoFrame(frame.Size, PixelLayout.Rgb) { Scale = Vector2.One };
            for (var cell = 0; cell < 400; cell++)
            {
                var centre = Vector2.Round(new Vector2(cell % 20, cell / 20) / 19 * new Vector2(source.Width - 80, source.Height - 80))
                    + new Vector2(40.5f);
                var (warp, box) = (KnownWarp.About(centre, random), new RectangleF(centre.X - 16, centre.Y - 16, 31, 31));
                warp.Draw(frame.Pixels, warped.Pixels, source.Width, centre, 17);
                var (picture, imageFromPatch) = (Picture.Of(warped, box), Matrix3x2.CreateTranslation(centre));
                if (patch.Cut(Picture.Of(frame, box), imageFromPatch).Fit(
                    picture, patch.Search(picture, imageFromPatch, 2, 2), Free) is { Quality: > 0.9f, SigmaSteps: < 0.1f } match)
                {
                    errors.Add(Vector2.Distance(match.Place, Vector2.Transform(centre, warp.NewFromOld)));
                }
            }
        }

        errors.Sort();
        output.WriteLine($"{errors.Count} patches: mean {errors.Average():F3} px, 98% {errors[errors.Count * 98 / 100]:F3}, worst {errors[^1]:F3}");
        Assert.InRange(errors.Count, 150, 1200);
        Assert.InRange(errors[errors.Count * 98 / 100], 0, 0.1);
    }

    private static float Pattern(Vector2 place) =>
        128 + 40 * MathF.Sin(0.6f * place.X + 0.2f * place.Y) + 35 * MathF.Sin(0.5f * place.Y - 0.17f * place.X)
            + 25 * MathF.Cos(0.011f * place.X * place.Y);

    private static Picture Paint(Func<Vector2, float> level) => Picture.Paint(Middle.Translation, 1, 20, place => new(level(place)));
}
