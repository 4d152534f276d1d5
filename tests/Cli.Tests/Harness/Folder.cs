using CliWrap;
using CliWrap.Buffered;

namespace MocapWeb.Cli.Tests.Harness;

/// <summary>A temporary folder with an awkward name, in which commands are run.</summary>
public sealed class Folder : IDisposable
{
    public static readonly string Program = System.IO.Path.Join(AppContext.BaseDirectory, "MocapWeb.Cli.dll");

    public string Path { get; } = Directory.CreateTempSubdirectory("mocapweb Füße ").FullName;

    public IEnumerable<string> Names => new DirectoryInfo(Path).GetFileSystemInfos().Select(entry => entry.Name).Order(StringComparer.Ordinal);

    public string this[string name] => System.IO.Path.Join(Path, name);

    public Task<BufferedCommandResult> MocapWebAsync(params string[] arguments) => RunAsync("dotnet", [Program, .. arguments]);

    public Task<BufferedCommandResult> RunAsync(string program, params string[] arguments) => RunAsync(Server.Patience, program, arguments);

    public async Task<BufferedCommandResult> RunAsync(TimeSpan longest, string program, params string[] arguments)
    {
        using var patience = new CancellationTokenSource(longest);
        return await CliWrap.Cli.Wrap(program).WithArguments(arguments).WithWorkingDirectory(Path)
            .WithValidation(CommandResultValidation.None).ExecuteBufferedAsync(patience.Token);
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
