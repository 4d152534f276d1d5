using System.CommandLine;

namespace MocapWeb.Cli.Serve;

/// <summary>An option that the environment may give instead, where a password is hidden from the machine's other users.</summary>
internal sealed class Setting : Option<string>
{
    public Setting(string name, string valueName, string description)
        : base(name) => (HelpName, Description) = (valueName, $"{description} [env: {Variable}]");

    private string Variable => $"MOCAPWEB_{Name[2..].Replace('-', '_').ToUpperInvariant()}";

    public string? In(ParseResult arguments) =>
        (arguments.GetValue(this) ?? Environment.GetEnvironmentVariable(Variable)) is { Length: > 0 } value ? value : null;
}
