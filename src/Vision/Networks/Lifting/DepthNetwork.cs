using Microsoft.ML.OnnxRuntime;
using MocapWeb.Domain.Depth;
using MocapWeb.Vision.Networks.Runtime;

namespace MocapWeb.Vision.Neural;

/// <summary>The 2D-to-3D pose lifter that tools/depth-prior trains, run by ONNX Runtime. Safe to share between threads.</summary>
public sealed class DepthNetwork : IDepthNetwork, IDisposable
{
    private static readonly Lazy<DepthNetwork> Loaded = new(() => new());

    private readonly InferenceSession session = Network.Load("depth-prior.onnx");
    private readonly RunOptions runOptions = new();

    /// <summary>Loaded at its first use, and kept for as long as the process runs.</summary>
    public static DepthNetwork Shared => Loaded.Value;

    public IReadOnlyDictionary<string, float[]> Run(float[] input, long[] shape)
    {
        using var tensor = OrtValue.CreateTensorValueFromMemory(input, shape);
        using var outputs = session.Run(runOptions, session.InputNames, [tensor], session.OutputNames);
        return session.OutputNames.Zip(outputs).ToDictionary(output => output.First, output => output.Second.GetTensorDataAsSpan<float>().ToArray());
    }

    public void Dispose()
    {
        runOptions.Dispose();
        session.Dispose();
    }
}
