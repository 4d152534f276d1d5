using System.Net;

namespace MocapWeb.Api;

public sealed record ApiOptions
{
    /// <summary>The built page, with its index.html.</summary>
    public required string PageFolder { get; init; }

    /// <summary>The largest upload, in millions of bytes.</summary>
    public required int UploadLimitMegabytes { get; init; }

    /// <summary>Without accounts, only the machine's own users are served, and each may do everything.</summary>
    public bool HasAccounts { get; init; }

    /// <summary>Where browsers reach the server, if a proxy stands between.</summary>
    public Uri? PublicUrl { get; init; }

    /// <summary>Those, besides loopback, whose X-Forwarded-For is believed.</summary>
    public IReadOnlyList<IPNetwork> Proxies { get; init; } = [];
}
