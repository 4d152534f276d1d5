using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Scenes;
using MocapWeb.Scenes.Bodies;
using MocapWeb.Vision.BodyShape.Surfaces;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tests.BodyShape;

public sealed class SurfaceMatcherTests
{
    private static readonly Motion Walk = Film(-30, 0, 30);

    [Fact]
    public async Task Points_lie_on_a_heavy_body_and_move_with_it_though_the_skeleton_is_off_and_lost_ones_are_replaced()
    {
        using var scratch = new Scratch();
        var body = new LoftedBody(Stoutness.Heavy, Walk.Skeleton, Walk.HeightMetres);
        var videos = await FilmAsync(scratch, body, 3);

        var clouds = await SurfaceMatcher.MeasureAsync(Walk.Moved(new(0.02, 0.01, -0.02)), videos, Enumerable.Range(0, 8), new());

        Assert.Equal(Enumerable.Range(0, 8), clouds.Select(cloud => cloud.Frame));
        Assert.All(clouds, cloud => Assert.InRange(cloud.Points.Count, 250, cloud.Matched));
        var (surface, points) = (body.In(Walk.Poses[6]), clouds[6].Points.Where((_, index) => index % 4 == 0).ToArray());
        double[] errors = [.. points.Select(point => surface.DistanceTo(point.Position))];
        Assert.InRange(errors.Average(), 0, 0.005);
        Assert.InRange(errors.Max(), 0, 0.03);
        var belly = points.Where(point => point.Bone <= Domain.Skeletons.Joint.Spine2).Select(point => point.MetresPerSecond).ToArray();
        var hips = (Walk.Poses[6].HipsPosition - Walk.Poses[5].HipsPosition) * 30;
        Assert.InRange((belly.Aggregate(Vec3.Zero, (sum, one) => sum + one) / belly.Length - hips).Length, 0, 0.15 * hips.Length);
        var sparse = Assert.Single(await SurfaceMatcher.MeasureAsync(Walk, videos, [6], new() { SpacingMetres = 0.05 }));
        Assert.InRange(sparse.Points.Count, 1, clouds[6].Points.Count / 2);
    }

    [Fact]
    public async Task Blank_clothes_give_next_to_no_points_and_one_video_gives_none()
    {
        using var scratch = new Scratch();
        var videos = await FilmAsync(scratch, new(Stoutness.Heavy, Walk.Skeleton, Walk.HeightMetres) { IsBlank = true }, 2);

        Assert.InRange(Assert.Single(await SurfaceMatcher.MeasureAsync(Walk, videos, [2], new())).Points.Count, 0, 50);
        Assert.Empty(Assert.Single(await SurfaceMatcher.MeasureAsync(Walk, [videos[0], null], [2], new())).Points);
    }

    private static Motion Film(params double[] azimuths)
    {
        Motion[] views = [.. azimuths.Select(degrees =>
            Scene.Film(Performance.Walk(0.3),
                new() { Width = 400, Height = 600, AzimuthDegrees = degrees, RollDegrees = degrees / 3, Noise = 0 }).Truth)];
        return views[0] with { Views = [.. views.Select((view, index) => view.Views[0] with { Index = index })] };
    }

    private static Task<VideoSource[]> FilmAsync(Scratch scratch, LoftedBody body, int views) =>
        Task.WhenAll(Enumerable.Range(0, views).Select(async view =>
        {
            await BodyVideo.WriteAsync(body, Walk, view, scratch[$"{view}.mp4"]);
            return await VideoSource.OpenAsync(scratch[$"{view}.mp4"]);
        }));
}
