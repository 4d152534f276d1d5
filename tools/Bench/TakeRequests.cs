using System.Net.Http.Json;
using System.Text.Json;

namespace MocapWeb.Bench;

internal static class TakeRequests
{
    /// <returns>The take's id.</returns>
    public static async Task<string> UploadAsync(this HttpClient api, string video)
    {
        using var form = new MultipartFormDataContent { { new StreamContent(File.OpenRead(video)), "video", "clip.mp4" } };
        return Path.GetFileName((await api.PostAsync("takes", form)).EnsureSuccessStatusCode().Headers.Location!.OriginalString);
    }

    public static async Task UntilAsync(this HttpClient api, string take, Func<JsonElement, bool> holds)
    {
        while (await api.GetFromJsonAsync<JsonElement>($"takes/{take}") is var row && !holds(row))
        {
            await ((row.GetProperty("error").GetString() ?? row.GetProperty("settleError").GetString()) is { } error
                ? throw new InvalidOperationException(error)
                : Task.Delay(250));
        }
    }
}
