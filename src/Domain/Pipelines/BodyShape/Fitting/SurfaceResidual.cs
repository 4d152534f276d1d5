using System.Numerics;

namespace MocapWeb.Domain.BodyShape.Fitting;

/// <summary>One observation: at this place in the world, by this vertex, the true surface lies so far out along the skin's normal.</summary>
internal readonly record struct SurfaceResidual(int Vertex, Vector3 Place, Vector3 Normal, double Metres)
{
    /// <summary>One over its variance, and less for a residual well beyond the tolerance, which is more likely hair, a hem or a wrong pose.</summary>
    public double Weight(double sigmaMetres, double toleranceMetres) =>
        1 / (sigmaMetres * sigmaMetres * (1 + Metres * Metres / (toleranceMetres * toleranceMetres)));
}
