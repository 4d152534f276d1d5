using System.Security.Cryptography;
using System.Text;

namespace MocapWeb.Storage.Accounts;

/// <summary>256 random bits, of which only a hash is stored. They cannot be guessed, so the hash need be neither salted nor slow.</summary>
internal static class Secret
{
    public static string New() => "mocapweb_" + RandomNumberGenerator.GetHexString(64, lowercase: true);

    public static string Hash(string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));
}
