using CliWrap;
using CliWrap.Buffered;

namespace MocapWeb.Vision.Tests;

/// <summary>A temporary folder in which ffmpeg makes a test's files.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("mocapweb-");

    public IEnumerable<string> Names => folder.GetFiles().Select(file => file.Name).Order();

    public string this[string name] => Path.Combine(folder.FullName, name);

    /// <summary>Runs ffmpeg in this folder, and gives the path of what it made.</summary>
    public async Task<string> MakeAsync(string name, string arguments)
    {
        await RunAsync("ffmpeg", $"-nostdin -y {arguments} \"file:{name}\"");
        return this[name];
    }

    public async Task<string> RunAsync(string program, string arguments) =>
        (await Cli.Wrap(program).WithArguments($"-v error {arguments}").WithWorkingDirectory(folder.FullName).ExecuteBufferedAsync()).StandardOutput;

    public void Dispose() => folder.Delete(recursive: true);
}
