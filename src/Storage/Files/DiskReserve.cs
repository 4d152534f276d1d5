using System.Security.Cryptography;

namespace MocapWeb.Storage.Files;

/// <summary>
/// A ballast file beside SQLite, which needs room even to delete a row. It is given up a little before each write, since whatever
/// filled the disk may take all that is freed, and it grows back when there is room.
/// </summary>
internal sealed class DiskReserve(string folder)
{
    public const long WholeBytes = 8 << 20, BytesPerWrite = 1 << 20;

    private readonly string path = Path.Join(folder, "mocapweb.reserve");
    private readonly Lock resizing = new();

    public long Bytes => new FileInfo(path) is { Exists: true } file ? file.Length : 0;

    public void MakeRoom()
    {
        lock (resizing)
        {
            var (held, spare) = (Bytes, new DriveInfo(folder).AvailableFreeSpace - BytesPerWrite);
            if (spare < 0 ? held == 0 : held >= WholeBytes || held + spare < WholeBytes)
            {
                return;
            }

            try
            {
                using var file = File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.Write);
                if (spare < 0)
                {
                    RandomAccess.SetLength(file, Math.Max(0, held + spare));
                }
                else
                {
                    // Zeros would take no room on a file system that compresses.
                    RandomAccess.Write(file, RandomNumberGenerator.GetBytes((int)(WholeBytes - held)), held);
                }
            }
            catch (IOException error) when (error.MeansDiskIsFull())
            {
                // The disk has filled since it was measured. The next write adjusts the reserve again.
            }
        }
    }
}
