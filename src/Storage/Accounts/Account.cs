using Microsoft.AspNetCore.Identity;

namespace MocapWeb.Storage.Accounts;

/// <summary>Identity's user name is the e-mail address, which is never written to.</summary>
public sealed class Account : IdentityUser<Guid>
{
    public required string Name { get; set; }

    public bool IsAdmin { get; set; }

    public Person ToPerson() => new(Id.ToString(), Name);
}
