using System.Collections.Concurrent;
using Microsoft.ML.OnnxRuntime;

namespace MocapWeb.Vision.Networks.Runtime;

/// <summary>
/// Runs a network on the caller's thread; several threads may call at once. It loads in the background, so that networks load side
/// by side while the caller starts its decoder.
/// </summary>
internal sealed class Network(NetworkManifest manifest) : IDisposable
{
    private readonly Task<InferenceSession> loading = Task.Run(() => Load(manifest.File));
    private readonly ConcurrentQueue<Tensors> idle = [];

    private InferenceSession Session => loading.GetAwaiter().GetResult();

    /// <summary>Opens one of the models that the build puts beside the program.</summary>
    public static InferenceSession Load(string file)
    {
        // These networks are too small to gain from more threads, which would only spin.
        using var options = new SessionOptions { IntraOpNumThreads = 1, InterOpNumThreads = 1, LogSeverityLevel = OrtLoggingLevel.ORT_LOGGING_LEVEL_ERROR };
        return new InferenceSession(Path.Combine(AppContext.BaseDirectory, "models", file), options);
    }

    public static float Sigmoid(float logit) => 1 / (1 + MathF.Exp(-logit));

    /// <param name="decode">Reads the outputs, which are valid only until it returns.</param>
    public T Run<T>(ReadOnlySpan<float> input, Func<Tensors, T> decode)
    {
        var tensors = idle.TryDequeue(out var used) ? used : new(Session, manifest.Outputs);
        try
        {
            tensors.Run(input);
            return decode(tensors);
        }
        finally
        {
            idle.Enqueue(tensors);
        }
    }

    public void Dispose()
    {
        while (idle.TryDequeue(out var tensors))
        {
            tensors.Dispose();
        }

        Session.Dispose();
    }
}
