namespace MocapWeb.Worker.Pipeline;

/// <summary>A take cannot be solved until the user adds something. The message is a sentence that says what.</summary>
public sealed class WaitingException(string message) : Exception(message);
