using System.IO.Pipes;
using System.Runtime.InteropServices;

namespace MocapWeb.Vision.Video;

internal static class Pipes
{
    /// <summary>Linux's F_SETPIPE_SZ, and the most that it allows any user by default.</summary>
    private const int SetSize = 1031, MostBytes = 1 << 20;

    /// <summary>The usual 64 kB would have ffmpeg and its reader take turns dozens of times a frame. A refusal costs only that.</summary>
    public static void Widen(Stream stream)
    {
        if (stream is PipeStream pipe)
        {
            _ = Control(pipe.SafePipeHandle, SetSize, MostBytes);
        }
    }

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(SafeHandle file, int command, int argument);
}
