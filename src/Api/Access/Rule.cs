namespace MocapWeb.Api.Access;

/// <summary>Who may call a route. A route has the rule of its nearest group, and one with none answers nobody.</summary>
public enum Rule
{
    Anybody,

    /// <summary>Any account, by session or by token.</summary>
    Account,

    /// <summary>A session only, so that a leaked token cannot make others that outlive it.</summary>
    SignedIn,

    /// <summary>A viewer may read the take named <c>{id}</c>, and an editor may change it. Any account may call a route that names none.</summary>
    Members,

    /// <summary>An owner of the take named <c>{id}</c>.</summary>
    Owner,

    Administrator,
}

public static class Rules
{
    public static TBuilder Allow<TBuilder>(this TBuilder routes, Rule rule)
        where TBuilder : IEndpointConventionBuilder => routes.WithMetadata(new Allowed(rule));

    public static Rule? RuleOf(Endpoint endpoint) => endpoint.Metadata.GetMetadata<Allowed>()?.Rule;

    private sealed record Allowed(Rule Rule);
}
