using Microsoft.ML.OnnxRuntime;

namespace MocapWeb.Vision.Networks.Runtime;

/// <summary>Runs a session of one input on the caller's thread, in buffers of its own. Several may share a session.</summary>
internal sealed class Network : IDisposable
{
    private readonly InferenceSession session;
    private readonly RunOptions runOptions = new();
    private readonly OrtValue[] inputs;
    private readonly OrtValue[] outputs;

    public Network(InferenceSession session)
    {
        this.session = session;
        inputs = [Allocate(session.InputMetadata[session.InputNames[0]])];
        outputs = [.. session.OutputNames.Select(name => Allocate(session.OutputMetadata[name]))];
    }

    public Span<float> Input => inputs[0].GetTensorMutableDataAsSpan<float>();

    /// <summary>Opens one of the models that the build puts beside the program.</summary>
    public static InferenceSession Load(string name)
    {
        // These networks are too small to gain from more threads, which would only spin.
        using var options = new SessionOptions { IntraOpNumThreads = 1, InterOpNumThreads = 1, LogSeverityLevel = OrtLoggingLevel.ORT_LOGGING_LEVEL_ERROR };
        return new InferenceSession(Path.Combine(AppContext.BaseDirectory, "models", name + ".onnx"), options);
    }

    public static float Sigmoid(float logit) => 1 / (1 + MathF.Exp(-logit));

    public void Run() => session.Run(runOptions, session.InputNames, inputs, session.OutputNames, outputs);

    /// <summary>Valid until the next run.</summary>
    public ReadOnlySpan<float> Output(int index) => outputs[index].GetTensorDataAsSpan<float>();

    public void Dispose()
    {
        Array.ForEach([.. inputs, .. outputs], value => value.Dispose());
        runOptions.Dispose();
    }

    private static OrtValue Allocate(NodeMetadata tensor) => OrtValue.CreateAllocatedTensorValue(
        OrtAllocator.DefaultInstance, tensor.ElementDataType, Array.ConvertAll(tensor.Dimensions, side => (long)side));
}
