using MocapWeb.Domain.ExemplarTracking;

namespace MocapWeb.Domain.Tests.ExemplarTracking;

public sealed class OrientedDistanceTransformTests
{
    private static readonly EdgeElement Near = new(50, 50, Turn: 0, Region: 1, Resembles: 0b10), Far = Near with { X = 60 };

    [Fact]
    public void An_element_matches_the_nearest_of_its_colour_and_about_its_direction()
    {
        var field = new OrientedDistanceTransform();
        field.Lay([Far, Near, Near with { X = 46, Turn = 128 }, Near with { X = 46, Region = 0, Resembles = 0b1 }]);

        Assert.Equal(Near, field.Match(Near with { X = 46, Turn = 250 }));
        Assert.Equal(Far, field.Match(Near with { X = 58 }));
        Assert.Null(field.Match(Near with { Turn = 64 }));
        Assert.Null(field.Match(Near with { Y = 191 }));
    }

    [Fact]
    public void An_unmatched_element_counts_as_the_greatest_distance_in_its_own_half()
    {
        var field = new OrientedDistanceTransform();
        field.Lay([Near]);

        Assert.Equal(new Mismatch(new(4, OrientedDistanceTransform.UnmatchedPixels), new(2, 1)),
            field.From([Near, Near with { X = 54 }, Near with { Y = 150 }]));
    }
}
