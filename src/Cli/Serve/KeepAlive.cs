using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;

namespace MocapWeb.Cli.Serve;

/// <summary>
/// Ends, after two minutes, the connection of a client that has vanished, such as a laptop closed during an upload. Kestrel's least
/// data rate is an average over the whole body, and would keep a gigabyte in scratch for weeks. A slow client answers the probes.
/// </summary>
internal static class KeepAlive
{
    private const int IdleSeconds = 60, ProbeEverySeconds = 10, Probes = 6;

    /// <summary>Accepted connections inherit its options.</summary>
    public static Socket Listen(EndPoint endpoint)
    {
        var socket = SocketTransportOptions.CreateDefaultBoundListenSocket(endpoint);
        if (endpoint is IPEndPoint)
        {
            socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.KeepAlive, true);
            socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveTime, IdleSeconds);
            socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveInterval, ProbeEverySeconds);
            socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveRetryCount, Probes);
        }

        return socket;
    }
}
