using Microsoft.ML.OnnxRuntime;

namespace MocapWeb.Vision.Networks.Runtime;

/// <summary>The input and outputs of one run of a network, which later runs use again.</summary>
internal sealed class Tensors(InferenceSession session, string[] outputNames) : IDisposable
{
    private readonly RunOptions runOptions = new();
    private readonly OrtValue[] inputs = [Allocate(session.InputMetadata[session.InputNames[0]])];
    private readonly OrtValue[] outputs = [.. outputNames.Select(name => Allocate(session.OutputMetadata[name]))];

    /// <param name="index">In <see cref="NetworkManifest.Outputs"/>.</param>
    public ReadOnlySpan<float> Output(int index) => outputs[index].GetTensorDataAsSpan<float>();

    public void Run(ReadOnlySpan<float> input)
    {
        input.CopyTo(inputs[0].GetTensorMutableDataAsSpan<float>());
        session.Run(runOptions, session.InputNames, inputs, outputNames, outputs);
    }

    public void Dispose()
    {
        Array.ForEach([.. inputs, .. outputs], value => value.Dispose());
        runOptions.Dispose();
    }

    /// <summary>A dimension that the file leaves open, as -1, is taken for a batch of one.</summary>
    private static OrtValue Allocate(NodeMetadata tensor) => OrtValue.CreateAllocatedTensorValue(
        OrtAllocator.DefaultInstance, tensor.ElementDataType, Array.ConvertAll(tensor.Dimensions, side => (long)Math.Abs(side)));
}
