using MocapWeb.Storage.Files;
using MocapWeb.Worker.Pipeline;

namespace MocapWeb.Worker.Stages;

internal static class StoredFiles
{
    /// <summary>One view's uploads, as the pipeline takes them.</summary>
    public static ViewFiles FilesOf(this TakeFolder folder, int view) => new(IfPresent(folder.SourcePath(view)), IfPresent(folder.KeypointsPath(view)))
    {
        SideFiles = folder.SideFiles(view),
        KeptPath = name => folder.KeptPath(view, name),
    };

    private static string? IfPresent(string path) => File.Exists(path) ? path : null;
}
