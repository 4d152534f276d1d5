using System.Numerics;

namespace MocapWeb.Vision.Imaging.Matching;

/// <summary>Where a patch lies in another picture. The default value means nowhere.</summary>
/// <param name="ImageFromPatch">From the patch's own steps, about its centre, to the source's pixels.</param>
/// <param name="Quality">The correlation of the two, after the warp: 1 if they differ only in brightness and contrast.</param>
/// <param name="Contrast">The picture's contrast over the patch's.</param>
/// <param name="SigmaSteps">The centre's standard deviation in its least certain direction. It is large along an edge,
/// however good the quality.</param>
internal readonly record struct Match(Matrix3x2 ImageFromPatch, float Quality, float Contrast, float SigmaSteps)
{
    public Vector2 Place => ImageFromPatch.Translation;
}

/// <summary>How far a match is expected to lie from its guess, as standard deviations.</summary>
/// <param name="Shape">Of each stretch and shear, as a ratio.</param>
/// <param name="StepsX">Of the shift along the patch's own first axis.</param>
/// <param name="StepsY">Along its second.</param>
internal readonly record struct MatchPrior(float Shape, float StepsX = 100, float StepsY = 100);
