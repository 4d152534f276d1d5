using System.Text.RegularExpressions;
using MocapWeb.Cluster;

namespace MocapWeb.Cli.Tests;

/// <summary>The environment is emptied, since ONNX Runtime keeps quiet by itself where it finds the variables of a build server.</summary>
[Collection(nameof(Studio))]
public sealed class PrivacyTests(Studio studio)
{
    private const string CaptureThenServe = """
        "$@" capture clip.mp4 -o clip.glb
        "$@" serve --data data & trap "kill $!; wait" EXIT
        api=http://127.0.0.1:5080/api/v1
        until curl -fs $api/takes; do kill -0 $!; sleep 0.2; done
        id=$(curl -fsS -F video=@clip.mp4 $api/takes | cut -d'"' -f4)
        while curl -fsS $api/takes/$id | grep -q '"error":null.*"bodyVersion":null'; do sleep 0.2; done
        curl -fsS -o served.glb $api/takes/$id/motion.glb
        """;

    [NamespaceFact]
    public async Task A_capture_and_a_served_take_call_nobody_and_leave_no_device_id()
    {
        using Folder folder = new(), home = new();
        File.Copy(studio.Folder["person.mp4"], folder["clip.mp4"]);
        string[] command =
        [
            .. Namespaces.OwnNetwork,
            "env", "--ignore-environment", $"PATH={Environment.GetEnvironmentVariable("PATH")}", $"HOME={home.Path}",
            "strace", "--follow-forks", "--seccomp-bpf", "--trace=connect,sendto,sendmsg,sendmmsg", "--output=calls",
            "sh", "-ec", CaptureThenServe, "sh", .. Node.MocapWeb,
        ];

        var run = await folder.RunAsync(command[0], command[1..]);

        Assert.True(run.IsSuccess, run.StandardError);
        var addresses = Regex.Matches(await File.ReadAllTextAsync(folder["calls"]), """sa_family=AF_INET6?, sin6?_port=htons\((\d+)\)[^"]*"([^"]*)""")
            .Select(call => $"{call.Groups[2]}:{call.Groups[1]}");

        // The one address is the server's own, which curl calls.
        Assert.Equal(["127.0.0.1:5080"], addresses.Distinct().Concat(Directory.GetFiles(home.Path, "*", SearchOption.AllDirectories)));
    }
}
