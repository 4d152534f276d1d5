namespace MocapWeb.Api.Live;

/// <summary>The names of the hub's groups. A connection is either among the owners of all or in its account's group, so it hears nothing twice.</summary>
internal static class HubGroups
{
    /// <summary>Administrators, and everybody where there are no accounts.</summary>
    public const string OwnersOfAll = "all";

    public static string Of(Guid account) => $"account:{account}";

    public static string In(Guid take) => $"take:{take}";
}
