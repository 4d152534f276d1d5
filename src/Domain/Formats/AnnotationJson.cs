using System.Text.Json;
using System.Text.Json.Nodes;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Text;

namespace MocapWeb.Domain.Annotations;

/// <summary>Annotations as JSON. Names match in any letter case, unknown fields are passed over, and an error names the field.</summary>
public static class AnnotationJson
{
    private enum Kind
    {
        Depth,
        Joint,
        Swap,
        Foot,
        Facing,
    }

    /// <summary>A file that holds an array of annotations, in any Unicode encoding.</summary>
    public static IReadOnlyList<Annotation> ReadList(byte[] file)
    {
        using var document = JsonText.Parse(file, "The annotations file");
        if (document.RootElement.ValueKind != JsonValueKind.Array)
        {
            throw new BadInputException("The annotations file must hold a JSON array, between [ and ].");
        }

        Limit.Annotations.Check(document.RootElement.GetArrayLength(), "The annotations file");
        var annotations = new List<Annotation>();
        foreach (var element in document.RootElement.EnumerateArray())
        {
            BadInputException.Naming($"Annotation {annotations.Count + 1}", () => annotations.Add(Read(element)));
        }

        return annotations;
    }

    public static Annotation Read(JsonElement element)
    {
        var fields = new JsonFields(element, "An annotation");
        var (kind, view, frame) = (fields.Choice<Kind>("kind"), fields.Has("view") ? fields.Whole("view") : 0, fields.Whole("frame"));
        var lookAlikes = fields.Has("lookAlikes") && fields.Flag("lookAlikes");
        return kind switch
        {
            Kind.Depth => new DepthClick
            {
                View = view,
                Frame = frame,
                Bone = fields.Choice<Joint>("bone", keepsCase: true),
                Direction = fields.Choice<DepthDirection>("direction"),
                LookAlikes = lookAlikes,
            },
            Kind.Joint => new JointDrag
            {
                View = view,
                Frame = frame,
                Joint = fields.Choice<Joint>("joint", keepsCase: true),
                X = fields.Number("x"),
                Y = fields.Number("y"),
                LookAlikes = lookAlikes,
            },
            Kind.Swap => new SideSwap { View = view, Frame = frame, LastFrame = fields.Whole("lastFrame"), Part = fields.Choice<SwapPart>("part") },
            Kind.Facing => new Facing { View = view, Frame = frame, Direction = fields.Choice<FacingDirection>("direction") },
            _ => new FootMark
            {
                View = view,
                Frame = frame,
                LastFrame = fields.Whole("lastFrame"),
                Foot = fields.Choice<Side>("foot"),
                State = fields.Choice<FootState>("state"),
            },
        };
    }

    public static JsonObject Write(Annotation annotation)
    {
        JsonObject Fields(Kind kind, params (string Name, JsonNode Value)[] fields) =>
            new([new("kind", Lower(kind)), new("view", annotation.View), new("frame", annotation.Frame),
                .. fields.Select(field => KeyValuePair.Create(field.Name, (JsonNode?)field.Value))]);
        var json = annotation switch
        {
            DepthClick click => Fields(Kind.Depth, ("bone", click.Bone.ToString()), ("direction", Lower(click.Direction))),
            JointDrag drag => Fields(Kind.Joint, ("joint", drag.Joint.ToString()), ("x", drag.X), ("y", drag.Y)),
            SideSwap swap => Fields(Kind.Swap, ("lastFrame", swap.LastFrame), ("part", Lower(swap.Part))),
            FootMark mark => Fields(Kind.Foot, ("lastFrame", mark.LastFrame), ("foot", Lower(mark.Foot)), ("state", Lower(mark.State))),
            Facing facing => Fields(Kind.Facing, ("direction", Lower(facing.Direction))),
            _ => throw new ArgumentOutOfRangeException(nameof(annotation)),
        };
        if (annotation is DepthClick { LookAlikes: true } or JointDrag { LookAlikes: true })
        {
            json["lookAlikes"] = true;
        }

        return json;
    }

    private static string Lower(Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());
}
