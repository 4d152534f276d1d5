namespace MocapWeb.Storage;

/// <summary>What was asked does not fit how things now stand. The message is a sentence for the user.</summary>
public sealed class ConflictException(string message) : Exception(message);
