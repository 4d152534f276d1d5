using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace MocapWeb.Domain.Files;

public static class Disk
{
    private const int ReadOnlyCloseOnExec = 0x80000;

    /// <summary>Waits until a file's bytes, or the names in a folder, are on the disk. .NET will not open a folder itself.</summary>
    public static void Flush(string path)
    {
        // A folder that may be written but not read cannot be flushed, and is no reason to fail.
        if (Open(Encoding.UTF8.GetBytes(path + '\0'), ReadOnlyCloseOnExec) is >= 0 and var descriptor)
        {
            using var handle = new SafeFileHandle(descriptor, ownsHandle: true);
            RandomAccess.FlushToDisk(handle);
        }
    }

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);
}
