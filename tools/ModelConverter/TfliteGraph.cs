using System.Runtime.InteropServices;

namespace MocapWeb.ModelConverter;

/// <summary>A TFLite model's one graph. Field numbers and codes are those of TensorFlow Lite's <c>schema.fbs</c>.</summary>
/// <param name="Operators">Each after those that it reads from.</param>
internal sealed record TfliteGraph(Tensor Input, IReadOnlyList<Tensor> Outputs, IReadOnlyList<Operator> Operators)
{
    public static TfliteGraph Read(byte[] file)
    {
        var model = FlatTable.Root(file);
        var codes = model.Children(1).Select(code => (OperatorCode)Math.Max(code.Byte(0), code.Int(3))).ToArray();
        var (graph, buffers) = (model.Children(2).Single(), model.Children(4));
        var tensors = graph.Children(0).Select(tensor => ReadTensor(tensor, buffers[tensor.Int(2)].Values<byte>(0))).ToArray();

        var operators = new List<Operator>();
        foreach (var entry in graph.Children(3))
        {
            var (code, inputs, output) = (codes[entry.Int(0)], TensorsOf(entry, 1), entry.Values<int>(2).Single());
            if (code is OperatorCode.Dequantize or OperatorCode.Densify)
            {
                // Constants are read as dense floats already.
                tensors[output] = inputs[0];
            }
            else
            {
                operators.Add(new Operator(code, inputs, tensors[output], entry.Child(4)));
            }
        }

        return new TfliteGraph(TensorsOf(graph, 1).Single(), TensorsOf(graph, 2), operators);

        Tensor[] TensorsOf(FlatTable owner, int field) => [.. owner.Values<int>(field).Select(index => tensors[index])];
    }

    private static Tensor ReadTensor(FlatTable tensor, byte[] data)
    {
        var shape = tensor.Values<int>(0);
        var values = tensor.Byte(1) switch
        {
            0 => MemoryMarshal.Cast<byte, float>(data).ToArray(),
            1 => Array.ConvertAll(MemoryMarshal.Cast<byte, Half>(data).ToArray(), value => (float)value),
            2 => Array.ConvertAll(MemoryMarshal.Cast<byte, int>(data).ToArray(), value => (float)value),
            var type => throw new NotSupportedException($"Tensor type {type} is not supported."),
        };
        return new Tensor(tensor.Text(3), shape, tensor.Child(6) is { } sparsity ? SparseTensor.Densify(shape, values, sparsity) : values);
    }
}

/// <param name="Shape">For pictures: batch, height, width, channels.</param>
/// <param name="Values">Empty unless the tensor is a constant.</param>
internal sealed record Tensor(string Name, int[] Shape, float[] Values);

internal sealed record Operator(OperatorCode Code, Tensor[] Inputs, Tensor Output, FlatTable? Options);

/// <summary>The operators that BlazePose uses.</summary>
internal enum OperatorCode
{
    Add = 0,
    Concatenation = 2,
    Conv2D = 3,
    DepthwiseConv2D = 4,
    DepthToSpace = 5,
    Dequantize = 6,
    Logistic = 14,
    MaxPool2D = 17,
    Reshape = 22,
    ResizeBilinear = 23,
    Pad = 34,
    Densify = 124,
}
