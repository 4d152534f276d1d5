using MocapWeb.Domain.Formats;

namespace MocapWeb.Domain.Tests.Formats;

public sealed class QuantityTests
{
    [Theory]
    [InlineData("1.82", 1.82)]
    [InlineData(" 1,82\n", 1.82)]
    [InlineData("", null)]
    [InlineData(null, null)]
    public void A_height_is_read_as_people_type_it(string? text, double? metres) => Assert.Equal(metres, Quantity.Height.Parse(text, "height"));

    [Theory]
    [InlineData("182")]
    [InlineData("-1.8")]
    [InlineData("NaN")]
    [InlineData("Infinity")]
    [InlineData("6 ft")]
    public void An_unbelievable_height_is_refused_with_its_field_and_unit(string text) => Assert.Equal(
        "--height must be a number of metres from 0.5 to 2.75, such as 1.75.",
        Assert.Throws<BadInputException>(() => Quantity.Height.Parse(text, "--height")).Message);
}
