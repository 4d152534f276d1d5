namespace MocapWeb.Vision.Networks.Runtime;

/// <summary>An ONNX network whose one input is a square picture: rows of RGB floats.</summary>
/// <param name="File">In the folder <c>models</c> beside the program.</param>
/// <param name="InputSide">In pixels.</param>
/// <param name="InputRange">The values that stand for black and for white.</param>
/// <param name="Outputs">The names of those that are computed. <see cref="Tensors.Output"/> counts them in this order.</param>
internal sealed record NetworkManifest(string File, int InputSide, (float Black, float White) InputRange, string[] Outputs)
{
    /// <summary>Whether a crop that reaches past the picture repeats the picture's edge. Otherwise it is black there.</summary>
    public bool RepeatsEdge { get; init; }
}
