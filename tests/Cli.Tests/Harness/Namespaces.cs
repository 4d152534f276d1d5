using System.Diagnostics;

namespace MocapWeb.Cli.Tests.Harness;

/// <summary>Runs a command with mounts or a network of its own, which takes no privilege.</summary>
internal static class Namespaces
{
    public static string[] OwnMounts => [.. AsRoot, "--mount"];

    /// <summary>It has loopback and nothing else, so whatever it tries to send goes nowhere.</summary>
    public static string[] OwnNetwork => [.. AsRoot, "--net", "sh", "-c", """ip link set lo up && exec "$@" """, "sh"];

    public static bool AreAllowed { get; } = Succeeds([.. AsRoot, "--mount", "--net", "true"]);

    private static string[] AsRoot => ["unshare", "--user", "--map-root-user"];

    private static bool Succeeds(string[] command)
    {
        using var trial = Process.Start(command[0], command[1..]);
        trial.WaitForExit();
        return trial.ExitCode == 0;
    }
}

internal sealed class NamespaceFactAttribute : FactAttribute
{
    public NamespaceFactAttribute() => Skip = Namespaces.AreAllowed ? null : "This system does not let a process have namespaces of its own.";
}
