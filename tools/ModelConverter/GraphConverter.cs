using Onnx;

namespace MocapWeb.ModelConverter;

/// <summary>
/// Translates TFLite operators to ONNX. Inputs and outputs keep TFLite's names and its channels-last layout;
/// in between, pictures are channels-first. Only what the wanted outputs depend on is translated.
/// </summary>
internal sealed class GraphConverter
{
    private static readonly int[] ToChannelsFirst = [0, 3, 1, 2];
    private static readonly int[] ToChannelsLast = [0, 2, 3, 1];

    private readonly OnnxBuilder onnx = new();
    private readonly Dictionary<Tensor, string> values = [];
    private readonly Dictionary<Tensor, Operator> producers;

    private GraphConverter(TfliteGraph graph)
    {
        producers = graph.Operators.ToDictionary(op => op.Output);
        values[graph.Input] = Transposed(onnx.Input(graph.Input.Name, graph.Input.Shape), graph.Input, ToChannelsFirst);
    }

    public static ModelProto Convert(TfliteGraph graph, IEnumerable<string> outputNames)
    {
        var converter = new GraphConverter(graph);
        foreach (var output in outputNames.Select(name => graph.Outputs.Single(tensor => tensor.Name == name)))
        {
            converter.onnx.Output(output.Name, output.Shape, converter.ChannelsLast(output));
        }

        return converter.onnx.ToModel();
    }

    private string ValueOf(Tensor tensor) => values.TryGetValue(tensor, out var value) ? value : values[tensor] = Translate(producers[tensor]);

    private string ChannelsLast(Tensor tensor) => Transposed(ValueOf(tensor), tensor, ToChannelsLast);

    private string Transposed(string value, Tensor tensor, int[] axes) =>
        tensor.Shape.Length == 4 ? onnx.Node("Transpose", [value], ("perm", axes)) : value;

    private string Translate(Operator op)
    {
        var (input, options, shape) = (op.Inputs[0], op.Options!, op.Output.Shape);
        return op.Code switch
        {
            OperatorCode.Conv2D => Activated(Convolution(op, weightAxes: [0, 3, 1, 2], groups: 1), options.Byte(3)),
            OperatorCode.DepthwiseConv2D => Activated(Convolution(op, weightAxes: [3, 0, 1, 2], groups: input.Shape[3]), options.Byte(4)),
            OperatorCode.MaxPool2D => Activated(onnx.Node("MaxPool", [ValueOf(input)], Window(op, options.Int(4), options.Int(3))), options.Byte(5)),
            OperatorCode.Add => Activated(onnx.Node("Add", [.. op.Inputs.Select(ValueOf)]), options.Byte(0)),
            OperatorCode.Logistic => onnx.Node("Sigmoid", [ValueOf(input)]),
            OperatorCode.Pad => onnx.Node("Pad", [ValueOf(input), Margins(op.Inputs[1])]),
            OperatorCode.DepthToSpace => onnx.Node("DepthToSpace", [ValueOf(input)], ("blocksize", options.Int(0))),
            OperatorCode.ResizeBilinear => onnx.Node(
                "Resize",
                [ValueOf(input), "", onnx.Floats([4], [.. ToChannelsFirst.Select(axis => (float)shape[axis] / input.Shape[axis])])],
                ("mode", "linear"),
                ("coordinate_transformation_mode", options.Byte(2) == 1 ? "align_corners" : options.Byte(3) == 1 ? "half_pixel" : "asymmetric")),
            OperatorCode.Reshape => Transposed(onnx.Node("Reshape", [ChannelsLast(input), onnx.Integers(shape)]), op.Output, ToChannelsFirst),
            OperatorCode.Concatenation => Transposed(
                onnx.Node("Concat", [.. op.Inputs.Select(ChannelsLast)], ("axis", options.Int(0))), op.Output, ToChannelsFirst),
            _ => throw new NotSupportedException($"TFLite operator {op.Code} is not supported."),
        };
    }

    /// <param name="weightAxes">TFLite's axes for ONNX's order: outputs, inputs of a group, height, width.</param>
    private string Convolution(Operator op, int[] weightAxes, int groups)
    {
        var (weights, bias) = (op.Inputs[1], op.Inputs[2]);
        return onnx.Node(
            "Conv",
            [ValueOf(op.Inputs[0]), Permuted(weights, weightAxes), onnx.Floats(bias.Shape, bias.Values)],
            [.. Window(op, weights.Shape[1], weights.Shape[2]), ("group", groups)]);
    }

    private string Permuted(Tensor constant, int[] axes)
    {
        int[] places = [0];
        foreach (var axis in axes)
        {
            var stride = constant.Shape[(axis + 1)..].Aggregate(1, (a, b) => a * b);
            places = [.. places.SelectMany(place => Enumerable.Range(0, constant.Shape[axis]).Select(index => place + index * stride))];
        }

        return onnx.Floats([.. axes.Select(axis => constant.Shape[axis])], [.. places.Select(place => constant.Values[place])]);
    }

    /// <summary>The padding is whatever gives TFLite's output size, with an odd pixel going to the bottom or right.</summary>
    private static (string, object)[] Window(Operator op, int height, int width)
    {
        int[] sides = [height, width], strides = [op.Options!.Int(2), op.Options.Int(1)];
        var (down, across) = (Padding(0), Padding(1));
        return [("kernel_shape", sides), ("strides", strides), ("pads", new[] { down / 2, across / 2, down - down / 2, across - across / 2 })];

        int Padding(int axis) => Math.Max(0, (op.Output.Shape[axis + 1] - 1) * strides[axis] + sides[axis] - op.Inputs[0].Shape[axis + 1]);
    }

    /// <summary>TFLite lists (before, after) for each axis; ONNX lists every before, then every after.</summary>
    private string Margins(Tensor pairs) =>
        onnx.Integers([.. Enumerable.Range(0, 2).SelectMany(end => ToChannelsFirst.Select(axis => (int)pairs.Values[2 * axis + end]))]);

    private string Activated(string value, byte activation) => activation switch
    {
        0 => value,
        1 => onnx.Node("Relu", [value]),
        3 => onnx.Node("Clip", [value, onnx.Floats([], 0), onnx.Floats([], 6)]),
        _ => throw new NotSupportedException($"Fused activation {activation} is not supported."),
    };
}
