namespace MocapWeb.Storage.Takes;

/// <summary>What was asked does not fit the take's present status. The message is a sentence for the user.</summary>
public sealed class TakeStatusException(string message) : Exception(message);
