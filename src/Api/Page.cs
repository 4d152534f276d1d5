using Microsoft.Extensions.FileProviders;

namespace MocapWeb.Api;

/// <summary>Serves the built web/ folder.</summary>
internal static class Page
{
    private static readonly string[] ServerPaths = ["/api", "/hubs", "/openapi"];

    public static void UsePage(this WebApplication app, string folder)
    {
        if (!Directory.Exists(folder))
        {
            return;
        }

        // Not a fallback route, which would also swallow the API's own 404, 405 and 415 answers.
        app.Use((context, next) =>
        {
            if (IsRoutedInBrowser(context))
            {
                context.Request.Path = "/index.html";
            }

            return next(context);
        });

        // Vite names everything under /assets by its content.
        app.UseStaticFiles(new StaticFileOptions
        {
            FileProvider = new PhysicalFileProvider(Path.GetFullPath(folder)),
            OnPrepareResponse = file => file.Context.Response.Headers.CacheControl =
                file.Context.Request.Path.StartsWithSegments("/assets") ? "max-age=31536000, immutable" : "no-cache",
        });
    }

    private static bool IsRoutedInBrowser(HttpContext context) =>
        context.GetEndpoint() is null
        && !Path.HasExtension(context.Request.Path)
        && !ServerPaths.Any(path => context.Request.Path.StartsWithSegments(path));
}
