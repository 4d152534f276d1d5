using System.Runtime.Versioning;
using CliWrap.Buffered;
using MocapWeb.Tests;

namespace MocapWeb.Cli.Tests;

/// <summary>The real launcher in a tiny checkout, where scripts that only write down their calls replace the compiler and apt.</summary>
[SupportedOSPlatform("linux")]
public sealed class LauncherTests : IDisposable
{
    private readonly Folder folder = new();

    public LauncherTests()
    {
        foreach (var file in new[] { "global.json", "Directory.Build.props", "Directory.Packages.props", "src/a.cs", "tools/b.cs" })
        {
            Script($"checkout/{file}", "");
        }

        File.Copy(Checkout.PathOf("mocapweb"), folder["checkout/mocapweb"]);
        File.CreateSymbolicLink(folder["link"], "checkout/mocapweb");
        Script("bin/dotnet", """
            case $1 in
              build) echo build >>"$CALLS"; sleep 0.2; mkdir -p artifacts/bin/Cli/release; touch artifacts/bin/Cli/release/MocapWeb.Cli.dll
                     test ! -e src/broken.cs ;;
              *.dll) shift; printf '%s|' "$PWD" "$@" ;;
            esac
            """);
        Script("bin/apt-get", """echo "apt-get $*" >>"$CALLS" """);
        Script("bin/sudo", """shift; exec "$@" """);
    }

    private string[] Calls => File.ReadAllLines(folder["calls"]);

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Two_launches_at_once_through_a_link_build_once_and_keep_the_callers_folder_and_arguments()
    {
        var runs = await Task.WhenAll(LaunchAsync(), LaunchAsync());

        Assert.All(runs, run => Assert.Equal($"{folder.Path}|capture|a b.mp4|", run.StandardOutput));
        Assert.Equal(["build"], Calls);
        Assert.Equal("", (await LaunchAsync()).StandardError);
    }

    [Fact]
    public async Task A_failed_build_runs_nothing_and_removing_a_file_builds_again()
    {
        await LaunchAsync();
        Script("checkout/src/broken.cs", "");
        var broken = await LaunchAsync();
        File.Delete(folder["checkout/src/broken.cs"]);
        var mended = await LaunchAsync();

        Assert.Equal((1, "", 0), (broken.ExitCode, broken.StandardOutput, mended.ExitCode));
        Assert.Equal(["build", "build", "build"], Calls);
    }

    [Fact]
    public async Task The_libraries_that_opencv_cannot_find_are_named_and_installed()
    {
        Script("bin/ldd", @"printf '\t%s => not found\n' libgtk-3.so.0 libcairo.so.2 libdrm.so.2");

        var run = await LaunchAsync();

        Assert.Contains("Installing with apt-get: libdrm2 libgtk-3-0\n", run.StandardError, StringComparison.Ordinal);
        Assert.Matches("^apt-get .* install .* libdrm2 libgtk-3-0$", Calls[^1]);
    }

    private Task<BufferedCommandResult> LaunchAsync() => folder.RunAsync(
        "env", $"PATH={folder["bin"]}:{Environment.GetEnvironmentVariable("PATH")}", $"CALLS={folder["calls"]}", "./link", "capture", "a b.mp4");

    private void Script(string name, string body)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(folder[name])!);
        File.WriteAllText(folder[name], $"#!/bin/sh\n{body}\n");
        File.SetUnixFileMode(folder[name], UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
    }
}
