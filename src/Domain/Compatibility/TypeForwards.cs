using System.Runtime.CompilerServices;
using MocapWeb.Domain.Files;

// Programs that were built against the first release look for these in this assembly.
[assembly: TypeForwardedTo(typeof(Disk))]
[assembly: TypeForwardedTo(typeof(StagedFile))]
