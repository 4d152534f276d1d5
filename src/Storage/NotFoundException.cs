namespace MocapWeb.Storage;

/// <summary>What was named does not exist. The message is a sentence for the user.</summary>
public sealed class NotFoundException(string message) : Exception(message)
{
    public static NotFoundException Take => new("There is no such take. It may have been deleted.");
}
