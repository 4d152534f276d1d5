using System.ComponentModel;
using CliWrap;

namespace MocapWeb.Vision.Video;

/// <summary>How ffmpeg and ffprobe are run: with no shell, and allowed to open one file and nothing that it points to.</summary>
internal static class Ffmpeg
{
    private const string Containers = "mov,matroska,avi,mpegts,mpeg,asf,gif,flv,ogg,mxf,dv";

    public static Command Command(string program, IEnumerable<string> arguments) => Cli.Wrap(program)
        .WithArguments(["-hide_banner", "-loglevel", "error", .. arguments])
        .WithEnvironmentVariables(variables => variables.Set("AV_LOG_FORCE_NOCOLOR", "1"))
        .WithValidation(CommandResultValidation.None);

    public static string[] Input(string path) =>
        ["-protocol_whitelist", "file", "-format_whitelist", Containers, "-i", Url(path)];

    /// <summary>The protocol is spelt out so that no name reads as an option or as another protocol.</summary>
    public static string Url(string path) => "file:" + Path.GetFullPath(path);

    /// <summary>Whether the program succeeded. One that is missing or was killed throws, since the input is not at fault.</summary>
    public static async Task<bool> SucceedsAsync(this Command command, CancellationToken cancellation)
    {
        try
        {
            var exitCode = (await command.ExecuteAsync(cancellation)).ExitCode;

            // 128 + SIGINT, SIGKILL or SIGTERM; ffmpeg itself answers the two that it can catch with 255.
            return exitCode is 130 or 137 or 143 or 255
                ? throw new IOException($"{command.TargetFilePath} was stopped by a signal.")
                : exitCode == 0;
        }
        catch (Win32Exception error)
        {
            throw new InvalidOperationException($"{command.TargetFilePath} could not be started. Install ffmpeg 5.1 or later.", error);
        }
    }
}
