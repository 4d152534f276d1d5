using MocapWeb.Domain;
using Npgsql;

namespace MocapWeb.Storage.Database;

/// <summary>A connection string that has been checked, and given our defaults.</summary>
public sealed class PostgresAddress
{
    /// <summary>Npgsql's default is all that PostgreSQL's default allows, for each process.</summary>
    private const int MostConnections = 20;

    private PostgresAddress(string connectionString) => ConnectionString = connectionString;

    public string ConnectionString { get; }

    /// <exception cref="BadInputException">It is no connection string. The message does not quote it, as it may hold a password.</exception>
    public static PostgresAddress Parse(string text)
    {
        try
        {
            var settings = new NpgsqlConnectionStringBuilder($"Maximum Pool Size={MostConnections};{text}");
            ArgumentException.ThrowIfNullOrWhiteSpace(settings.Host);
            return new(settings.ConnectionString);
        }
        catch (Exception error) when (error is ArgumentException or KeyNotFoundException or FormatException)
        {
            throw new BadInputException("--postgres must be a connection string such as Host=db;Database=mocapweb;Username=mocapweb;Password=…");
        }
    }
}
