namespace MocapWeb.Domain;

/// <summary>
/// The user's input cannot give a result, and trying again will not change that.
/// The message is a sentence for the user that names the cause.
/// </summary>
public sealed class BadInputException(string message, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>Runs something, and says in any complaint which part of the input it was about.</summary>
    internal static void Naming(string part, Action action)
    {
        try
        {
            action();
        }
        catch (BadInputException error)
        {
            throw new BadInputException($"{part}: {error.Message}", error);
        }
    }
}
