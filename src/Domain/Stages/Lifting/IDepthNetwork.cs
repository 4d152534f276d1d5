namespace MocapWeb.Domain.Depth;

/// <summary>The pose lifter's network, from 2D keypoints to 3D. This project holds no inference engine, so it cannot run that itself.</summary>
public interface IDepthNetwork
{
    /// <summary>Takes the graph's one input, flattened, with its shape, and gives its flattened outputs by name.</summary>
    IReadOnlyDictionary<string, float[]> Run(float[] input, long[] shape);
}
