namespace MocapWeb.Tests;

/// <summary>A test of other people's footage, which is not in the repository: it runs where a folder named shared lies beside the checkout.</summary>
internal sealed class RealFootageFactAttribute : FactAttribute
{
    public RealFootageFactAttribute() =>
        Skip = Directory.Exists(Checkout.PathOf("../shared/data")) ? null : "There is no ../shared beside the checkout.";
}
