using System.Runtime.CompilerServices;
using MocapWeb.Worker.Pipeline;

// Programs that were built against the first release look for these in this assembly.
[assembly: TypeForwardedTo(typeof(CalibrationPipeline))]
[assembly: TypeForwardedTo(typeof(CapturePipeline))]
[assembly: TypeForwardedTo(typeof(CaptureProgress))]
[assembly: TypeForwardedTo(typeof(FigurePipeline))]
[assembly: TypeForwardedTo(typeof(ViewFiles))]
[assembly: TypeForwardedTo(typeof(WaitingException))]
