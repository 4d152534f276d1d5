using System.Text.Json;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.HttpResults;
using MocapWeb.Domain;
using MocapWeb.Storage;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace MocapWeb.Api;

/// <summary>Every error leaves as RFC 9457 problem details, whose <c>detail</c> is a sentence for the user.</summary>
internal static class Problems
{
    public static ProblemHttpResult NoSuchTake => Of(Status404NotFound, NotFoundException.Take.Message);

    public static ProblemHttpResult DiskIsFull => Of(Status507InsufficientStorage, "The server's disk is full. Delete some takes and try again.");

    public static ProblemHttpResult Of(int status, string detail) => TypedResults.Problem(detail, statusCode: status);

    public static void AddProblems(this IServiceCollection services) =>
        services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);

    public static void UseProblems(this WebApplication app)
    {
        app.UseExceptionHandler(new ExceptionHandlerOptions
        {
            AllowStatusCode404Response = true,
            ExceptionHandler = context =>
                (Expected(context.Features.Get<IExceptionHandlerFeature>()!.Error)
                ?? Of(Status500InternalServerError, "The server met an unexpected error. Its log has the details.")).ExecuteAsync(context),
            SuppressDiagnosticsCallback = handled => handled.HttpContext.Response.StatusCode is < Status500InternalServerError or Status503ServiceUnavailable,
        });
        app.UseStatusCodePages(page => Unrouted(page.HttpContext).ExecuteAsync(page.HttpContext));
    }

    private static ProblemHttpResult? Expected(Exception error) => error switch
    {
        BadInputException => Of(Status400BadRequest, error.Message),
        NotFoundException => Of(Status404NotFound, error.Message),
        ConflictException => Of(Status409Conflict, error.Message),
        BadHttpRequestException { InnerException: JsonException json } =>
            Of(Status400BadRequest, $"The body is not the JSON that this route takes; the fault is at {json.Path ?? "$"}."),
        BadHttpRequestException bad => Of(bad.StatusCode, bad.Message),
        _ when error.MeansDiskIsFull() => DiskIsFull,
        _ when error.MeansDatabaseIsAway() => Of(Status503ServiceUnavailable, "The server cannot reach its database just now. Try again in a moment."),
        _ => null,
    };

    private static ProblemHttpResult Unrouted(HttpContext context) => Of(context.Response.StatusCode, context.Response.StatusCode switch
    {
        Status404NotFound => "There is nothing at this address. /reference lists the routes.",
        Status405MethodNotAllowed => $"This address does not take {context.Request.Method}. /reference lists the routes.",
        Status415UnsupportedMediaType => "Send the body as JSON, with the header Content-Type: application/json.",
        _ => "The request cannot be met.",
    });
}
