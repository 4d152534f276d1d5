using System.ComponentModel.DataAnnotations;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace MocapWeb.Api.Schemas;

/// <summary>Carries <see cref="TupleAttribute"/> and <see cref="AllowedValuesAttribute"/> into the OpenAPI document.</summary>
internal sealed class PropertySchemas : IOpenApiSchemaTransformer
{
    public Task TransformAsync(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellationToken)
    {
        var attributes = context.JsonPropertyInfo?.AttributeProvider?.GetCustomAttributes(inherit: false) ?? [];
        if (attributes.OfType<TupleAttribute>().SingleOrDefault() is { } tuple)
        {
            var array = InnermostArrayOf(schema);
            array.MinItems = array.MaxItems = tuple.Length;
        }

        if (attributes.OfType<AllowedValuesAttribute>().SingleOrDefault() is { } allowed)
        {
            schema.Enum = [.. allowed.Values.Select(value => (JsonNode)(string?)value!)];
        }

        return Task.CompletedTask;
    }

    private static OpenApiSchema InnermostArrayOf(OpenApiSchema schema) =>
        (schema.Items ?? schema.AdditionalProperties) is OpenApiSchema inner && inner.Items is not null ? InnermostArrayOf(inner) : schema;
}
