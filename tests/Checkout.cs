namespace MocapWeb.Tests;

/// <summary>The repository that the tests were built in.</summary>
internal static class Checkout
{
    private static readonly string Root = Above(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    private static string Above(DirectoryInfo folder) =>
        File.Exists(Path.Join(folder.FullName, "MocapWeb.sln")) ? folder.FullName : Above(folder.Parent!);
}
