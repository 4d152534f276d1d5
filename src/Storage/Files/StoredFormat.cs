using System.Text.Json;
using Google.Protobuf;
using MocapWeb.Domain.Files;

namespace MocapWeb.Storage.Files;

/// <summary>A kind of stored file. Each starts with its kind and its version, and every version that was released has a reader.</summary>
/// <param name="kind">What the file holds, as a noun for messages.</param>
/// <param name="readers">By version. The highest is the one that is written.</param>
internal sealed class StoredFormat<T>(string kind, Action<BinaryWriter, T> write, IReadOnlyDictionary<int, Func<BinaryReader, T>> readers)
    where T : class
{
    private readonly string header = $"MocapWeb {kind}";
    private readonly int version = readers.Keys.Max();

    public void Save(string path, T value)
    {
        using var file = new StagedFile(path);
        Write(file, value);
        file.Commit();
    }

    public void Write(StagedFile file, T value) => file.Write(stream =>
    {
        using var writer = new BinaryWriter(stream);
        writer.Write(header);
        writer.Write(version);
        write(writer, value);
    });

    /// <summary>Null if there is no such file.</summary>
    /// <exception cref="ConflictException">The file is damaged, or a newer release wrote it.</exception>
    public T? Load(string path)
    {
        try
        {
            using var reader = new BinaryReader(new BufferedStream(File.OpenRead(path), 1 << 16));
            var stored = reader.ReadString() == header ? reader.ReadInt32() : throw new InvalidDataException();
            return readers.TryGetValue(stored, out var read) ? read(reader)
                : stored > version ? throw StoredJson.NewerRelease(kind)
                : throw new InvalidDataException();
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException or InvalidProtocolBufferException
            or FormatException or JsonException or ArgumentException)
        {
            throw new ConflictException($"The stored {kind} is damaged.") { IsDamage = true };
        }
    }

    /// <summary>For what can be worked out again: null also for a damaged file.</summary>
    /// <exception cref="ConflictException">A newer release wrote it.</exception>
    public T? LoadIfSound(string path)
    {
        try
        {
            return Load(path);
        }
        catch (ConflictException error) when (error.IsDamage)
        {
            return null;
        }
    }
}
