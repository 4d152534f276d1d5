using System.Numerics;
using MocapWeb.Domain.Marking;

namespace MocapWeb.Domain.ExemplarTracking;

/// <summary>A directed edge element of Loy and others, section 4.1: a point on the rim of one of the figure's regions of colour.</summary>
/// <param name="X">The column of the <see cref="FigureWindow"/>.</param>
/// <param name="Turn">The direction into the region, in 256ths of a turn from X toward Y.</param>
/// <param name="Region">Which of the figure's colours lies there.</param>
/// <param name="Resembles">A bit for each colour that it might be taken for, its own included.</param>
internal readonly record struct EdgeElement(byte X, byte Y, byte Turn, byte Region, byte Resembles)
{
    public const int Regions = 4;

    /// <summary>The most in one frame.</summary>
    public const int Most = 1023;

    private static readonly Vector2[] Directions =
        [.. Enumerable.Range(0, 256).Select(turn => new Vector2(float.CosPi(turn / 128f), float.SinPi(turn / 128f)))];

    public Vector2 Place => new(X + 0.5f, Y + 0.5f);

    public Vector2 Inward => Directions[Turn];

    public static byte TurnOf(Vector2 direction) => (byte)(int)MathF.Round(128 * float.Atan2Pi(direction.Y, direction.X));

    /// <summary>A place outside the window goes to its border.</summary>
    public EdgeElement Moved(Vector2 place, int turn) => this with
    {
        X = (byte)Math.Clamp((int)place.X, 0, FigureWindow.Side - 1),
        Y = (byte)Math.Clamp((int)place.Y, 0, FigureWindow.Side - 1),
        Turn = (byte)(Turn + turn),
    };
}
