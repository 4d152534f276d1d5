using System.Text;
using System.Text.Json.Nodes;
using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Tests.Annotations;

public class AnnotationJsonTests
{
    private static readonly Annotation[] All =
    [
        new DepthClick { Frame = 40, Bone = Joint.LeftForeArm, Direction = DepthDirection.Toward, LookAlikes = true },
        new JointDrag { Frame = 40, Joint = Joint.RightHand, X = 310.5, Y = 622 },
        new SideSwap { Frame = 3, LastFrame = 9, Part = SwapPart.Legs },
        new FootMark { Frame = 3, LastFrame = 9, Foot = Side.Right, State = FootState.Planted },
    ];

    private static readonly string Text = new JsonArray([.. All.Select(AnnotationJson.Write)]).ToJsonString(new() { WriteIndented = true, NewLine = "\r\n" });

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void A_list_reads_back_in_any_encoding(string name, bool marked) =>
        Assert.Equal(All, AnnotationJson.ReadList([.. marked ? Encoding.GetEncoding(name).Preamble : [], .. Encoding.GetEncoding(name).GetBytes(Text)]));

    [Fact]
    public void Names_match_in_any_letter_case() =>
        Assert.Equal(All, AnnotationJson.ReadList(Encoding.UTF8.GetBytes(Text.ToUpperInvariant().Replace("TRUE", "true"))));

    [Theory]
    [InlineData("""[{"kind":"depth","frame":1,"bone":"Tail","direction":"away"}]""", "\"bone\" is \"Tail\"")]
    [InlineData("""[{"kind":"depth","frame":1,"bone":"3","direction":"away"}]""", "\"bone\"")]
    [InlineData("""[{"kind":"depth","frame":1.5,"bone":"Head","direction":"away"}]""", "\"frame\"")]
    [InlineData("""[{"kind":"depth","frame":1,"bone":"Head"}]""", "\"direction\" is missing")]
    [InlineData("""[{"kind":"joint","frame":1,"joint":"Head","x":1e999,"y":0}]""", "\"x\"")]
    [InlineData("""[{"kind":"joint","frame":1,"joint":"Head","x":0,"y":"NaN"}]""", "\"y\"")]
    [InlineData("""[{"kind":"wave","frame":1}]""", "\"kind\"")]
    [InlineData("""{"kind":"depth"}""", "array")]
    [InlineData("[\n{", "line 2")]
    [InlineData("", "empty")]
    public void A_fault_is_named(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<BadInputException>(() => AnnotationJson.ReadList(Encoding.UTF8.GetBytes(text))).Message);
}
