using System.Runtime.InteropServices;
using Google.FlatBuffers;

namespace MocapWeb.ModelConverter;

/// <summary>A FlatBuffers table, read by each field's place in the schema. An absent field is zero or empty.</summary>
internal sealed class FlatTable(int position, ByteBuffer buffer)
{
    private readonly Table table = new(position, buffer);

    public static FlatTable Root(byte[] file) => new(BitConverter.ToInt32(file), new ByteBuffer(file));

    public byte Byte(int field) => Offset(field) is > 0 and var offset ? buffer.Get(position + offset) : default;

    public int Int(int field) => Offset(field) is > 0 and var offset ? buffer.GetInt(position + offset) : default;

    public string Text(int field) => Offset(field) is > 0 and var offset ? table.__string(position + offset) : "";

    public FlatTable? Child(int field) =>
        Offset(field) is > 0 and var offset ? new FlatTable(table.__indirect(position + offset), buffer) : null;

    public FlatTable[] Children(int field) => Offset(field) is > 0 and var offset
        ? [.. Enumerable.Range(0, table.__vector_len(offset)).Select(i => new FlatTable(table.__indirect(table.__vector(offset) + 4 * i), buffer))]
        : [];

    public T[] Values<T>(int field) where T : struct => Offset(field) is > 0 and var offset
        ? MemoryMarshal.Cast<byte, T>(buffer.ToArraySegment(table.__vector(offset), table.__vector_len(offset) * ByteBuffer.SizeOf<T>()).AsSpan()).ToArray()
        : [];

    private int Offset(int field) => table.__offset(4 + 2 * field);
}
