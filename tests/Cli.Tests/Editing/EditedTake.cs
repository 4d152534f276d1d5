using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace MocapWeb.Cli.Tests.Editing;

/// <summary>Gives each test a finished take of its own to edit.</summary>
[Collection(nameof(Studio))]
public abstract class EditedTake(Studio studio) : IAsyncLifetime
{
    protected Studio Studio => studio;

    protected Server Server => studio.Server;

    protected HttpClient Http => studio.Server.Http;

    protected string Take { get; private set; } = "";

    public async Task InitializeAsync() => await Server.WaitAsync(Take = await Server.UploadAsync(studio.Folder["person.mp4"]));

    public Task DisposeAsync() => Http.DeleteAsync(Take);

    protected Task<HttpResponseMessage> AnnotateAsync(JsonNode annotation) => Http.PostAsJsonAsync($"{Take}/annotations", annotation);

    protected Task<HttpResponseMessage> SendAsAsync(string name, HttpMethod method, string route, object body) => Http.SendAsync(new(method, $"{Take}/{route}")
    {
        Headers = { { "X-Person-Id", $"id-{name.Length}" }, { "X-Person-Name", Uri.EscapeDataString(name) } },
        Content = JsonContent.Create(body),
    });
}
