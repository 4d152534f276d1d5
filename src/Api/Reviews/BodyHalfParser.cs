using MocapWeb.Domain;
using MocapWeb.Domain.Keyframes;

namespace MocapWeb.Api.Reviews;

internal static class BodyHalfParser
{
    /// <summary>ASP.NET would bind only the capitalised names, and any number.</summary>
    public static BodyHalf Parse(string? text) => text?.ToUpperInvariant() switch
    {
        "UPPER" => BodyHalf.Upper,
        "LOWER" => BodyHalf.Lower,
        _ => throw new BadInputException("\"half\" must be upper or lower."),
    };
}
