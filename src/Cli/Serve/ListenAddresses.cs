using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Http;
using MocapWeb.Domain;

namespace MocapWeb.Cli.Serve;

/// <summary>The value of <c>--urls</c>. Kestrel alone would read a mistyped port as "port 80 on every interface".</summary>
internal sealed class ListenAddresses(string[] urls)
{
    /// <summary>By the text, as Kestrel reads it: any name but localhost means every interface.</summary>
    public bool AreLoopback => urls.Select(url => BindingAddress.Parse(url).Host)
        .All(host => host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address)));

    public static ListenAddresses Parse(string text) =>
        text.Split(';', StringSplitOptions.TrimEntries) is var urls && urls.All(url => AsUri(url) is { Scheme: "http" or "https", PathAndQuery: "/" })
            ? new ListenAddresses(urls)
            : throw new BadInputException("--urls must be an address such as http://127.0.0.1:5080.");

    /// <summary>An address that a browser can open, for one that may mean every interface.</summary>
    public static Uri ToVisit(string url) => AsUri(url) is { Host: "0.0.0.0" or "[::]" } any
        ? new UriBuilder(any) { Host = Dns.GetHostName() }.Uri
        : AsUri(url)!;

    public async Task ListenAsync(WebApplication app, CancellationToken ct)
    {
        Array.ForEach(urls, app.Urls.Add);
        try
        {
            await app.StartAsync(ct);
        }
        catch (Exception error) when (error is IOException or SocketException or InvalidOperationException)
        {
            await app.StopAsync(CancellationToken.None);
            var cause = error.InnerException is AddressInUseException ? "the port is in use. Name another with --urls." : error.Message;
            throw new BadInputException($"Cannot listen at {string.Join(" and ", urls)}: {cause}", error);
        }
    }

    /// <summary>Kestrel's * and + both mean every interface.</summary>
    private static Uri? AsUri(string url) =>
        Uri.TryCreate(url.Replace("//*", "//0.0.0.0").Replace("//+", "//0.0.0.0"), UriKind.Absolute, out var uri) ? uri : null;
}
