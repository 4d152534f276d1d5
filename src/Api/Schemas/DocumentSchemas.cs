using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using MocapWeb.Api.Annotations;
using MocapWeb.Api.Live;
using MocapWeb.Api.Takes;
using MocapWeb.Domain.Formats;

namespace MocapWeb.Api.Schemas;

/// <summary>Adds to the OpenAPI document what the routes' signatures cannot say, so that clients can generate exact types from it.</summary>
internal sealed class DocumentSchemas(OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken ct)
{
    private static readonly Type[] AnnotationKinds =
        [typeof(DepthAnnotation), typeof(JointAnnotation), typeof(SwapAnnotation), typeof(FootAnnotation), typeof(FacingAnnotation)];

    private static readonly Type[] HubMessages = [typeof(AnnotatedMessage), typeof(RetouchedMessage), typeof(Presence), typeof(Pointer)];

    private IDictionary<string, IOpenApiSchema> Components => document.Components!.Schemas!;

    public async Task CompleteAsync()
    {
        var annotation = new OpenApiSchema { Description = "Something that a person says is true of a take.", OneOf = await AddAsync(AnnotationKinds) };
        Named(nameof(AnnotationResource)).AllOf = [Add("Annotation", annotation)];
        await AddAsync(HubMessages);
        await DescribeFileAsync("/api/v1/takes/{id}/motion.json", typeof(MotionJson));
        await DescribeFileAsync("/api/v1/takes/{id}/views/{view}/silhouettes.json", typeof(SilhouettesJson));

        var take = Named(nameof(TakeResource)).Properties!;
        take["footage"] = AsAnswered(take["footage"]);
        take["views"] = AsAnswered(take["views"]);
        Named(nameof(AttemptResource)).Properties!["footage"] = take["footage"];

        // The stage's own list of values holds null too, so null would match twice, which oneOf forbids.
        var stage = (OpenApiSchema)take["stage"];
        (stage.AnyOf, stage.OneOf) = (stage.OneOf, null);

        // The generator does not see which elements of a collection may be null.
        ((OpenApiSchema)Property(nameof(ViewJson), "keypoints").AdditionalProperties!.Items!).Type |= JsonSchemaType.Null;

        Property(nameof(AngleCurve), "side").Enum = ["left", "right", null!];
        var lookAlikes = (OpenApiSchema)AnswerOf("/api/v1/takes/{id}/look-alikes").Schema!.Items!;
        lookAlikes.MinItems = lookAlikes.MaxItems = 2;
    }

    private OpenApiSchema Named(string name) => (OpenApiSchema)Components[name];

    private OpenApiSchema Property(string schema, string name) => (OpenApiSchema)Named(schema).Properties![name];

    private OpenApiMediaType AnswerOf(string path) => document.Paths[path].Operations![HttpMethod.Get].Responses!["200"].Content!["application/json"];

    private OpenApiSchemaReference Add(string name, IOpenApiSchema schema)
    {
        document.AddComponent(name, schema);
        return new(name, document);
    }

    private async Task<List<IOpenApiSchema>> AddAsync(params Type[] types)
    {
        var references = new List<IOpenApiSchema>();
        foreach (var type in types)
        {
            references.Add(WithReferences(await context.GetOrCreateSchemaAsync(type, cancellationToken: ct)));
        }

        return references;
    }

    /// <summary>A client may take a JSON file as bytes or parse it.</summary>
    private async Task DescribeFileAsync(string path, Type content)
    {
        var media = AnswerOf(path);
        media.Schema = new OpenApiSchema { AnyOf = [.. await AddAsync(content), media.Schema!] };
    }

    /// <summary>The generator nests the schemas of types that no route names. This moves each named one among the components.</summary>
    private IOpenApiSchema WithReferences(IOpenApiSchema nested)
    {
        if (nested is not OpenApiSchema schema)
        {
            return nested;
        }

        schema.Properties = schema.Properties?.ToDictionary(property => property.Key, property => WithReferences(property.Value));
        schema.Items = schema.Items is null ? null : WithReferences(schema.Items);
        if (schema.Metadata?.TryGetValue("x-schema-id", out var id) is not true || id is not string { Length: > 0 } name)
        {
            return schema;
        }

        return schema.Metadata.ContainsKey("x-is-nullable-property")
            ? new OpenApiSchema { OneOf = [new OpenApiSchema { Type = JsonSchemaType.Null }, Add(name, schema)] }
            : Add(name, schema);
    }

    /// <summary>A request may leave options out, but an answer has them all. So each object in it gets a twin whose fields are required.</summary>
    private IOpenApiSchema AsAnswered(IOpenApiSchema schema)
    {
        if (schema is OpenApiSchemaReference { Properties: { Count: > 0 } properties } reference)
        {
            var twin = Add($"{reference.Reference.Id}Resource", new OpenApiSchema
            {
                Type = JsonSchemaType.Object,
                Required = properties.Keys.ToHashSet(),
                AdditionalPropertiesAllowed = reference.AdditionalPropertiesAllowed,
                Properties = properties.ToDictionary(property => property.Key, property => AsAnswered(property.Value)),
            });
            twin.Description = reference.Description;
            return twin;
        }

        if (schema.CreateShallowCopy() is not OpenApiSchema copy)
        {
            return schema;
        }

        copy.Items = copy.Items is null ? null : AsAnswered(copy.Items);
        copy.OneOf = copy.OneOf?.Select(AsAnswered).ToList();
        return copy;
    }
}
