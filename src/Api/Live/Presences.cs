using System.Collections.Concurrent;
using MocapWeb.Storage;

namespace MocapWeb.Api.Live;

/// <param name="Selection">A joint's name.</param>
internal sealed record Pointer(int Frame, string? Selection);

internal sealed record Presence(string ConnectionId, Person Person, int Frame, string? Selection);

/// <summary>Who has joined which take through this process. Those at other processes show themselves when they see a newcomer.</summary>
internal sealed class Presences
{
    private readonly ConcurrentDictionary<(Guid Take, string Connection), Presence> entries = [];

    public Presence? Find(Guid take, string connection) => entries.GetValueOrDefault((take, connection));

    public void Set(Guid take, Presence presence) => entries[(take, presence.ConnectionId)] = presence;

    public bool Remove(Guid take, string connection) => entries.TryRemove((take, connection), out _);

    public Presence[] In(Guid take) => [.. entries.Where(entry => entry.Key.Take == take).Select(entry => entry.Value)];

    public Guid[] TakesOf(string connection) => [.. entries.Where(entry => entry.Key.Connection == connection).Select(entry => entry.Key.Take)];
}
