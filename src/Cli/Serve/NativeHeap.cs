using System.Runtime.InteropServices;

namespace MocapWeb.Cli.Serve;

/// <summary>
/// Left to itself, glibc gives threads up to eight arenas a core, and serves ever larger blocks from them. Each take's frames and
/// networks, on new threads, then leave memory behind that is free but never returned.
/// </summary>
internal static class NativeHeap
{
    private const int MmapThreshold = -3, ArenaMax = -8;

    /// <summary>Call it before the threads begin. A setting that the environment gives is left as it is.</summary>
    public static void KeepCompact()
    {
        Set("MALLOC_ARENA_MAX", ArenaMax, 2);
        Set("MALLOC_MMAP_THRESHOLD_", MmapThreshold, 128 << 10);
    }

    private static void Set(string variable, int parameter, int value) =>
        _ = Environment.GetEnvironmentVariable(variable) is null ? SetOption(parameter, value) : 0;

    [DllImport("libc", EntryPoint = "mallopt")]
    private static extern int SetOption(int parameter, int value);
}
