using System.Runtime.CompilerServices;
using MocapWeb.Storage.Takes;

// Programs that were built against the first release look for it in this assembly.
[assembly: TypeForwardedTo(typeof(TakeStage))]
