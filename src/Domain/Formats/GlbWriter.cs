using System.Numerics;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Skeletons;
using SharpGLTF.Memory;
using SharpGLTF.Schema2;

namespace MocapWeb.Domain.Formats;

/// <summary>Binary glTF: the skeleton, a skinned figure and one animation.</summary>
internal static class GlbWriter
{
    public static void Write(Excerpt excerpt, Stream output)
    {
        var model = ModelRoot.CreateModel();
        model.Asset.Generator = "MocapWeb";
        model.Asset.Extras = excerpt.Options.Revision is { } revision ? new JsonObject { ["revision"] = revision } : null;

        var scene = model.DefaultScene = model.UseScene(0);
        var rest = Standing(excerpt.Skeleton, excerpt.Whole.HeightMetres);
        var nodes = new List<Node>();
        foreach (var joint in Skeleton.Joints)
        {
            var parent = Skeleton.ParentOf(joint);
            nodes.Add(parent is null ? scene.CreateNode("Armature").CreateNode($"{joint}") : nodes[(int)parent].CreateNode($"{joint}"));
            nodes[^1].LocalTransform = new(Quaternion.Identity, Single(parent is null ? rest[0].Translation : excerpt.Skeleton.Offsets[(int)joint]));
        }

        var body = scene.CreateNode("Body");
        body.Mesh = CreateMesh(model, new Mannequin(excerpt.Skeleton, rest, excerpt.Whole.HeightMetres));
        body.Skin = model.CreateSkin();
        body.Skin.BindJoints([.. nodes.Zip(rest, (node, placed) => (node, Matrix4x4.CreateTranslation(-Single(placed.Translation))))]);

        Animate(model.CreateAnimation(excerpt.Options.Name), nodes, excerpt);
        model.WriteGLB(output);
    }

    /// <summary>The T-pose with its soles on the floor. Retargeters scale a character's travel by the height of the resting hips.</summary>
    private static Rigid[] Standing(Skeleton skeleton, double heightMetres)
    {
        var pose = new Pose(Vec3.Zero, [.. Skeleton.Joints.Select(_ => Quat.Identity)]);
        var crown = skeleton.Place(pose)[(int)Joint.Head] * skeleton.Tips[Joint.Head];
        return skeleton.Place(pose with { HipsPosition = Vec3.UnitY * (heightMetres - crown.Y) });
    }

    private static Mesh CreateMesh(ModelRoot model, Mannequin figure)
    {
        var mesh = model.CreateMesh("Body");
        var primitive = mesh.CreatePrimitive();
        Add("POSITION", AttributeFormat.Float3, figure.Vertices.Select(vertex => Single(vertex.Position)));
        Add("NORMAL", AttributeFormat.Float3, figure.Vertices.Select(vertex => Single(vertex.Normal)));
        Add("WEIGHTS_0", AttributeFormat.Float4, figure.Vertices.Select(_ => Vector4.UnitX));

        // Four joints a vertex, a byte each, of which the first is the low byte.
        Add("JOINTS_0", new(DimensionType.VEC4, EncodingType.UNSIGNED_BYTE), figure.Vertices.Select(vertex => (uint)vertex.Joint));

        var corners = model.CreateAccessor();
        corners.SetIndexData(View(figure.Corners, BufferMode.ELEMENT_ARRAY_BUFFER), 0, figure.Corners.Count, IndexEncodingType.UNSIGNED_SHORT);
        primitive.SetIndexAccessor(corners);

        primitive.Material = model.CreateMaterial("Clay");
        primitive.Material.InitializePBRMetallicRoughness();
        var (colour, surface) = (primitive.Material.FindChannel("BaseColor")!.Value, primitive.Material.FindChannel("MetallicRoughness")!.Value);
        colour.Color = new Vector4(0.55f, 0.58f, 0.62f, 1);
        surface.SetFactor("MetallicFactor", 0);
        return mesh;

        void Add<T>(string attribute, AttributeFormat format, IEnumerable<T> values)
            where T : struct
        {
            var accessor = model.CreateAccessor();
            accessor.SetVertexData(View(values, BufferMode.ARRAY_BUFFER), 0, figure.Vertices.Count, format);
            primitive.SetVertexAccessor(attribute, accessor);
        }

        BufferView View<T>(IEnumerable<T> values, BufferMode target)
            where T : struct => model.UseBufferView(MemoryMarshal.AsBytes(values.ToArray().AsSpan()).ToArray(), target: target);
    }

    private static void Animate(Animation animation, List<Node> nodes, Excerpt excerpt)
    {
        // Late in a long take, two close timestamps can be the same float.
        var keys = excerpt.Times.Zip(excerpt.Poses, (time, pose) => (Time: (float)time, Pose: pose)).DistinctBy(key => key.Time).ToArray();
        animation.CreateTranslationChannel(nodes[0], keys.ToDictionary(key => key.Time, key => Single(key.Pose.HipsPosition)));
        foreach (var (joint, node) in nodes.Index())
        {
            // q and −q are one rotation, but importers that blend the components need neighbours on the same side.
            var last = Quaternion.Identity;
            animation.CreateRotationChannel(node, keys.ToDictionary(key => key.Time, key =>
            {
                var (x, y, z, w) = key.Pose.Rotations[joint].Normalised();
                var rotation = new Quaternion((float)x, (float)y, (float)z, (float)w);
                return last = Quaternion.Dot(rotation, last) < 0 ? -rotation : rotation;
            }));
        }
    }

    private static Vector3 Single(Vec3 point) => new((float)point.X, (float)point.Y, (float)point.Z);
}
