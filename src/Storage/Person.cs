namespace MocapWeb.Storage;

/// <summary>Who did something, by the name that they had at the time.</summary>
public sealed record Person(string Id, string Name);
