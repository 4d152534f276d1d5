using CliWrap;
using MocapWeb.Cluster;
using MocapWeb.Fixtures;

if (args is not [var program, var output])
{
    await Console.Error.WriteLineAsync("""
        Usage: Fixtures MocapWeb.Cli.dll OUT.tar.xz
        Has that build fill a data folder on SQLite and another on PostgreSQL, and packs them with its answers.
        """);
    return 2;
}

var work = Directory.CreateTempSubdirectory("mocapweb-fixtures-");
try
{
    var clips = await Clips.FilmAsync(work.FullName);
    using (var server = Start("sqlite", "serve", "--accounts"))
    {
        await RecordAsync("sqlite", clips, server);
    }

    await using var services = await Services.StartAsync();
    using (Node server = Start("postgres", ["serve", "--accounts", .. services.Arguments()]), worker = Start("postgres", ["worker", .. services.Arguments()]))
    {
        await RecordAsync("postgres", clips, server);
    }

    // As text, and without the commands that older versions of psql lack, it loads into any PostgreSQL.
    var dump = Path.Join(work.FullName, "postgres/dump.sql");
    await services.RunClientAsync("pg_dump", "--no-owner", "--exclude-schema=hangfire", "--file", dump, "postgres");
    await File.WriteAllLinesAsync(dump, (await File.ReadAllLinesAsync(dump)).Where(line => line.Split(' ')[0] is not (@"\restrict" or @"\unrestrict")));

    // The fitted body is most of the size, and xz stores its copies once.
    await Cli.Wrap("tar").WithEnvironmentVariables(environment => environment.Set("XZ_OPT", "-9e"))
        .WithArguments(["-cJf", Path.GetFullPath(output), "--owner=0", "--group=0", "--numeric-owner", "-C", work.FullName, "sqlite", "postgres"])
        .ExecuteAsync();
    return 0;
}
finally
{
    work.Delete(recursive: true);
}

Node Start(string database, params string[] arguments) =>
    new(work.CreateSubdirectory(database).FullName, ["dotnet", Path.GetFullPath(program), .. arguments, "--urls", "http://127.0.0.1:0", "--data", "data"]);

async Task RecordAsync(string database, Clips clips, Node server)
{
    await new Library(await server.AddressAsync(), clips)
        .RecordAsync(await server.EndOfLineAsync("To become its administrator"), Path.Join(work.FullName, database));
    await server.SignalAsync("TERM");
}
