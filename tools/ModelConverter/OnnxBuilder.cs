using System.Runtime.InteropServices;
using Google.Protobuf;
using Onnx;
using AttributeType = Onnx.AttributeProto.Types.AttributeType;
using DataType = Onnx.TensorProto.Types.DataType;

namespace MocapWeb.ModelConverter;

/// <summary>Builds an ONNX graph. Each method adds a value and returns its name.</summary>
internal sealed class OnnxBuilder
{
    private readonly GraphProto graph = new() { Name = "converted" };

    public string Input(string name, int[] shape)
    {
        graph.Input.Add(Describe(name, shape));
        return name;
    }

    public void Output(string name, int[] shape, string value)
    {
        graph.Node.Add(new NodeProto { OpType = "Identity", Input = { value }, Output = { name } });
        graph.Output.Add(Describe(name, shape));
    }

    public string Floats(int[] shape, params float[] values) => Constant(DataType.Float, shape, MemoryMarshal.AsBytes(values.AsSpan()));

    public string Integers(params int[] values) =>
        Constant(DataType.Int64, [values.Length], MemoryMarshal.AsBytes(Longs(values).AsSpan()));

    public string Node(string type, string[] inputs, params (string Name, object Value)[] attributes)
    {
        var name = $"{type}{graph.Node.Count}";
        graph.Node.Add(new NodeProto { OpType = type, Input = { inputs }, Output = { name }, Attribute = { attributes.Select(Attribute) } });
        return name;
    }

    public ModelProto ToModel() => new()
    {
        IrVersion = 7,
        ProducerName = "MocapWeb",
        OpsetImport = { new OperatorSetIdProto { Version = 13 } },
        Graph = graph,
    };

    private string Constant(DataType type, int[] shape, ReadOnlySpan<byte> data)
    {
        var name = $"constant{graph.Initializer.Count}";
        graph.Initializer.Add(new TensorProto { Name = name, DataType = (int)type, Dims = { Longs(shape) }, RawData = ByteString.CopyFrom(data) });
        return name;
    }

    private static AttributeProto Attribute((string Name, object Value) attribute) => attribute.Value switch
    {
        int value => new() { Name = attribute.Name, Type = AttributeType.Int, I = value },
        int[] values => new() { Name = attribute.Name, Type = AttributeType.Ints, Ints = { Longs(values) } },
        var text => new() { Name = attribute.Name, Type = AttributeType.String, S = ByteString.CopyFromUtf8((string)text) },
    };

    private static ValueInfoProto Describe(string name, int[] shape) => new()
    {
        Name = name,
        Type = new TypeProto
        {
            TensorType = new TypeProto.Types.Tensor
            {
                ElemType = (int)DataType.Float,
                Shape = new TensorShapeProto { Dim = { shape.Select(side => new TensorShapeProto.Types.Dimension { DimValue = side }) } },
            },
        },
    };

    private static long[] Longs(int[] values) => Array.ConvertAll(values, value => (long)value);
}
