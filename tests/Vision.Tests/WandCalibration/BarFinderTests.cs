using MocapWeb.Domain;
using MocapWeb.Domain.Geometry;
using MocapWeb.Scenes.Bars;
using MocapWeb.Tests;
using MocapWeb.Vision.ReferenceBar;
using MocapWeb.Vision.Video;

namespace MocapWeb.Vision.Tests.WandCalibration;

public sealed class BarFinderTests
{
    [Theory]
    [InlineData(0xFFFFFF, 0xFFFFFF)]
    [InlineData(0x20D040, 0xF020C0)]
    public async Task Lamps_and_balls_of_two_colours_are_placed_within_a_fifth_of_a_pixel(int one, int other)
    {
        using var scratch = new Scratch();
        var bar = new WavedBar(5) { Colours = (one, other) };
        var filming = bar.Cameras(640, 480, 0)[0];
        await BarVideo.WriteAsync(bar, filming, 1.6, scratch["bar.mp4"]);

        var track = await BarFinder.FindAsync(await VideoSource.OpenAsync(scratch["bar.mp4"]));

        double Miss(Vec3 found, Vec3 end) => filming.Camera.Project(end) is var (x, y) ? double.Hypot(found.X - x, found.Y - y) : 0;
        double[] misses = [.. track.Sightings.SelectMany(sighting => bar.At(filming.StartSeconds + sighting.Seconds) is var (a, b)
            ? new[] { sighting.Ends.One, sighting.Ends.Other }.Select(found => Math.Min(Miss(found, a), Miss(found, b)))
            : []).Order()];
        Assert.InRange(misses[misses.Length / 2], 0, 0.2);
        Assert.InRange(misses[^1], 0, 4);
    }

    [Theory]
    [InlineData(0, 0xFF7A10, "hardly move")]
    [InlineData(1, 0x808080, "not found, or only for a moment")]
    public async Task A_still_bar_and_one_without_markers_each_say_so(double vigour, int colour, string words)
    {
        using var scratch = new Scratch();
        var bar = new WavedBar { Vigour = vigour, Colours = (colour, colour) };
        await BarVideo.WriteAsync(bar, bar.Cameras(480, 360, 0)[0], 1.3, scratch["bar.mp4"]);
        var source = await VideoSource.OpenAsync(scratch["bar.mp4"]);
        Assert.Contains(words, (await Assert.ThrowsAsync<BadInputException>(() => BarFinder.FindAsync(source))).Message);
    }

    [RealFootageFact]
    public async Task A_cluttered_room_with_a_round_cap_in_it_holds_no_bar()
    {
        var source = await VideoSource.OpenAsync(Checkout.PathOf("../shared/data/multiview/balance/cam1.mp4"), new() { EndSeconds = 0.8 });
        await Assert.ThrowsAsync<BadInputException>(() => BarFinder.FindAsync(source));
    }
}
