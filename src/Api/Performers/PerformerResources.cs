using System.ComponentModel;
using System.Text.Json.Serialization;
using MocapWeb.Domain;
using MocapWeb.Domain.Proportions;
using MocapWeb.Storage.Performers;

namespace MocapWeb.Api.Performers;

[Description("A performer's bones. A saved performer, or a motion's `performer`, can be sent as it is.")]
internal sealed record BuildResource(IReadOnlyDictionary<string, double>? LengthsMetres)
{
    public static BuildResource? Of(Performer? performer) => performer is null ? null : new(performer.LengthsMetres);

    public Performer Checked() => Performer.Checked(LengthsMetres ?? throw new BadInputException("The performer's lengthsMetres is missing."));
}

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record PerformerRequest(
    string? Name, [property: Description("As in a motion's `performer`.")] IReadOnlyDictionary<string, double>? LengthsMetres);

internal sealed record PerformerResource(Guid Id, string Name, double HeightMetres, IReadOnlyDictionary<string, double> LengthsMetres, DateTime CreatedAt)
{
    public static PerformerResource Of(SavedPerformer saved) =>
        new(saved.Id, saved.Name, Math.Round(saved.Build.HeightMetres, 3), saved.Build.LengthsMetres, saved.CreatedAt);
}
