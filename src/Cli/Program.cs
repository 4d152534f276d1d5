using System.CommandLine;
using System.CommandLine.Help;
using MocapWeb.Cli.Calibrate;
using MocapWeb.Cli.Capture;
using MocapWeb.Cli.Serve;
using MocapWeb.Domain;
using MocapWeb.Worker.Pipeline;

var help = new HelpOption();
var root = new Command("mocapweb", "Turns video of a person into 3D motion. With no command, it serves. A checkout also has the commands test and bench.")
{
    new ServeCommand(),
    new WorkerCommand(),
    new CaptureCommand(),
    new CalibrateCommand(),
    help,
};

var namesNoCommand = args is [] || (args[0].StartsWith('-') && args[0] != help.Name && !help.Aliases.Contains(args[0]));

// Without a replacer, a file whose name starts with @ is a file and not a list of arguments.
var parsed = root.Parse(namesNoCommand ? ["serve", .. args] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
try
{
    Limit.CheckSettings();
    return await parsed.InvokeAsync(new InvocationConfiguration
    {
        EnableDefaultExceptionHandler = false,
        ProcessTerminationTimeout = TimeSpan.FromSeconds(30),
    });
}
catch (OperationCanceledException)
{
    Console.Error.WriteLine("mocapweb: Stopped.");
    return 130;
}
catch (Exception error) when (error is BadInputException or WaitingException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"mocapweb: {error.Message}");
    return 1;
}
