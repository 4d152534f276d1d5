using Microsoft.AspNetCore.SignalR;

namespace MocapWeb.Api.Live;

/// <summary>Only announces changes. A client that reconnects reloads what it shows.</summary>
internal sealed class TakeHub : Hub;
