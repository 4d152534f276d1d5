namespace MocapWeb.Api;

public sealed record ApiOptions
{
    /// <summary>The built page, with its index.html.</summary>
    public required string PageFolder { get; init; }

    /// <summary>The largest upload, in millions of bytes.</summary>
    public required int UploadLimitMegabytes { get; init; }
}
