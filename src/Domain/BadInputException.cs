namespace MocapWeb.Domain;

/// <summary>
/// The user's input cannot give a result, and trying again will not change that.
/// The message is a sentence for the user that names the cause.
/// </summary>
public sealed class BadInputException(string message, Exception? cause = null) : Exception(message, cause);
