using System.Globalization;

namespace MocapWeb.Domain.Text;

/// <summary>Numbers as files hold them: the same in any locale, with no exponent and no negative zero.</summary>
internal static class Decimals
{
    /// <summary>Adding zero turns −0 into 0.</summary>
    public static double Round(double value, int decimals) => Math.Round(value, decimals) + 0.0;

    public static string Text(double value, int decimals) => Round(value, decimals).ToString("0.#########", CultureInfo.InvariantCulture);
}
