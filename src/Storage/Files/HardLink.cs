using System.Runtime.InteropServices;
using System.Text;
using MocapWeb.Domain.Files;

namespace MocapWeb.Storage.Files;

/// <summary>A second name for a file, which takes no space. It is as good as a copy, since stored files are replaced and never changed.</summary>
internal static class HardLink
{
    /// <summary>Copies the file where the file system has no links.</summary>
    public static void Create(string existing, string path)
    {
        if (Link(Encoding.UTF8.GetBytes(existing + '\0'), Encoding.UTF8.GetBytes(path + '\0')) != 0)
        {
            File.Copy(existing, path);
            Disk.Flush(path);
        }
    }

    [DllImport("libc", EntryPoint = "link")]
    private static extern int Link(byte[] existing, byte[] path);
}
