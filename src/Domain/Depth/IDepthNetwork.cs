namespace MocapWeb.Domain.Depth;

/// <summary>Runs the learned depth prior, which this project cannot do itself as it holds no inference engine.</summary>
public interface IDepthNetwork
{
    /// <summary>Takes the graph's one input, flattened, with its shape, and gives its flattened outputs by name.</summary>
    IReadOnlyDictionary<string, float[]> Run(float[] input, long[] shape);
}
