using System.ComponentModel;
using System.Text.Json.Serialization;
using MocapWeb.Domain;
using MocapWeb.Domain.Formats;

namespace MocapWeb.Api.Takes;

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record RenameRequest(string Name);

[Description("Replaces all of the take's options: one that is null or left out is estimated.")]
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record RetryRequest(double? HeightMetres = null, double? FocalLengthMillimetres = null)
{
    public CaptureOptions ToOptions() => new()
    {
        HeightMetres = Quantity.Height.Check(HeightMetres, "heightMetres"),
        FocalLengthMillimetres = Quantity.FocalLength.Check(FocalLengthMillimetres, "focalLengthMillimetres"),
    };
}
