namespace MocapWeb.Cli.Tests.Team;

[Collection(nameof(Guarded))]
public sealed class OwnCalibrationTests(Guarded guarded)
{
    [Fact]
    public async Task An_account_sees_and_deletes_only_its_own_calibrations()
    {
        var (owner, other) = (await guarded.Admin.InviteAsync("Owner"), await guarded.Admin.InviteAsync("Other"));
        using var form = Server.Form(guarded.EmptyVideo);
        form.Add(new ByteArrayContent([]), "video", "second.mp4");
        form.Add(new StringContent("0.6"), "bar");
        var address = $"/api/v1/calibrations/{(await owner.Http.PostAsync("/api/v1/calibrations", form).JsonAsync())["id"]}";

        await other.Http.GetAsync($"{address}/cameras.toml").IsProblemAsync(404, "no such calibration");
        await other.Http.DeleteAsync(address).IsProblemAsync(404, "no such calibration");

        Assert.Empty((await other.GetAsync("/api/v1/calibrations")).AsArray());
        Assert.Single((await owner.GetAsync("/api/v1/calibrations")).AsArray());
    }
}
