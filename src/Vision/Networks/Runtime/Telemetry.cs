using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MocapWeb.Vision.Networks.Runtime;

/// <summary>
/// ONNX Runtime stores a device id and reports to Microsoft unless its environment says otherwise when it starts. Its
/// <c>DisableTelemetryEvents</c> comes too late for that: see Privacy.md in its package.
/// </summary>
internal static class Telemetry
{
    /// <summary>.NET's own <c>SetEnvironmentVariable</c> changes only a copy, which native code never sees.</summary>
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "It must come before every use of a network, in whatever program refers to this library.")]
    internal static void Disable() => _ = SetEnvironment([.. "ORT_DISABLE_TELEMETRY\0"u8], [.. "1\0"u8], overwrite: 1);

    [DllImport("libc", EntryPoint = "setenv")]
    private static extern int SetEnvironment(byte[] name, byte[] value, int overwrite);
}
