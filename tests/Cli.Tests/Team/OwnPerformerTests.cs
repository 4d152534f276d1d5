namespace MocapWeb.Cli.Tests.Team;

[Collection(nameof(Guarded))]
public sealed class OwnPerformerTests(Guarded guarded)
{
    [Fact]
    public async Task An_account_sees_and_deletes_only_its_own_performers()
    {
        var (owner, other) = (await guarded.Admin.InviteAsync("Owner"), await guarded.Admin.InviteAsync("Other"));
        var lengthsMetres = new { halfHips = 0.09, thigh = 0.4, shin = 0.4, ankleHeight = 0.07, foot = 0.25, torso = 0.5, halfShoulders = 0.18, upperArm = 0.3, forearm = 0.25, hand = 0.18, neck = 0.09, head = 0.17 };
        var saved = await owner.PostAsync("performers", new { name = "Ada", lengthsMetres }).JsonAsync();

        await other.Http.DeleteAsync($"/api/v1/performers/{saved["id"]}").IsProblemAsync(404, "no such performer");

        Assert.Empty((await other.GetAsync("/api/v1/performers")).AsArray());
        Assert.Equal("Ada", (await owner.GetAsync("/api/v1/performers")).AsArray().Single()!.Text("name"));
    }
}
