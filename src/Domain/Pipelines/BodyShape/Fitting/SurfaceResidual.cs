using System.Numerics;

namespace MocapWeb.Domain.BodyShape.Fitting;

/// <summary>One observation: at this place in the world, by this vertex, the true surface lies so far out along the skin's normal.</summary>
internal readonly record struct SurfaceResidual(int Vertex, Vector3 Place, Vector3 Normal, double Metres)
{
    /// <summary>Far more than one gap's error, since some twenty neighbours share that error.</summary>
    private const double SigmaMetres = 0.035;

    /// <summary>One over its variance, and less for a gap well beyond the tolerance, which is more likely hair, a hem or a wrong pose.</summary>
    public double Weight(double toleranceMetres) => 1 / (SigmaMetres * SigmaMetres * (1 + Metres * Metres / (toleranceMetres * toleranceMetres)));
}
