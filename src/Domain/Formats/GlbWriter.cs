using System.Numerics;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using MocapWeb.Domain.BodyShape.Meshes;
using MocapWeb.Domain.BodyShape.Metaballs;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Shapes;
using MocapWeb.Domain.Skeletons;
using SharpGLTF.Memory;
using SharpGLTF.Schema2;

namespace MocapWeb.Domain.Formats;

/// <summary>Binary glTF: the skeleton, the skinned body and one animation.</summary>
public static class GlbWriter
{
    /// <summary>With no animation. Leaves the stream open.</summary>
    public static void WriteResting(Figure figure, Motion motion, Stream output) => Rig(figure, motion).Model.WriteGLB(output);

    internal static void Write(ExportClip clip, Stream output)
    {
        var (model, nodes) = Rig(clip.Options.Figure, clip.Whole);
        model.Asset.Extras = clip.Options.Revision is { } revision ? new JsonObject { ["revision"] = revision } : null;
        Animate(model.CreateAnimation(clip.Options.Name), nodes, clip);
        model.WriteGLB(output);
    }

    /// <summary>In the T-pose with its soles on the floor. Retargeters scale a character's travel by the height of the resting hips.</summary>
    private static (ModelRoot Model, List<Node> Nodes) Rig(Figure figure, Motion motion)
    {
        var model = ModelRoot.CreateModel();
        model.Asset.Generator = "MocapWeb";

        var scene = model.DefaultScene = model.UseScene(0);
        var (rest, nodes) = (new MeshRetargeting(motion.Skeleton, motion.HeightMetres).Rest, new List<Node>());
        foreach (var joint in Skeleton.Joints)
        {
            var parent = Skeleton.ParentOf(joint);
            nodes.Add(parent is null ? scene.CreateNode("Armature").CreateNode($"{joint}") : nodes[(int)parent].CreateNode($"{joint}"));
            nodes[^1].LocalTransform = new(Quaternion.Identity, (parent is null ? rest[0] : motion.Skeleton.Offsets[(int)joint]).ToSingle());
        }

        var body = scene.CreateNode("Body");
        body.Mesh = CreateMesh(model, figure.Resting(motion), figure.Colours);
        body.Skin = model.CreateSkin();
        body.Skin.BindJoints([.. nodes.Zip(rest, (node, place) => (node, Matrix4x4.CreateTranslation(-place.ToSingle())))]);
        return (model, nodes);
    }

    private static Mesh CreateMesh(ModelRoot model, BodyShape.Meshes.Skin skin, Vector3[] colours)
    {
        var mesh = model.CreateMesh("Body");
        var primitive = mesh.CreatePrimitive();
        Add("POSITION", AttributeFormat.Float3, skin.Positions);
        Add("NORMAL", AttributeFormat.Float3, skin.Normals());
        Add("WEIGHTS_0", AttributeFormat.Float4, skin.Bindings.Select(binding => binding.Weights));
        Add("JOINTS_0", new(DimensionType.VEC4, EncodingType.UNSIGNED_BYTE), skin.Bindings.Select(binding => binding.Joints));
        if (colours is not [])
        {
            Add("COLOR_0", AttributeFormat.Float3, colours.Select(colour => new Vector3(Linear(colour.X), Linear(colour.Y), Linear(colour.Z))));
        }

        var corners = model.CreateAccessor();
        var indices = View(skin.Corners.Select(corner => checked((ushort)corner)), BufferMode.ELEMENT_ARRAY_BUFFER);
        corners.SetIndexData(indices, 0, skin.Corners.Length, IndexEncodingType.UNSIGNED_SHORT);
        primitive.SetIndexAccessor(corners);

        primitive.Material = model.CreateMaterial("Body");
        primitive.Material.InitializePBRMetallicRoughness();
        var (colour, surface) = (primitive.Material.FindChannel("BaseColor")!.Value, primitive.Material.FindChannel("MetallicRoughness")!.Value);
        colour.Color = colours is [] ? new Vector4(0.55f, 0.58f, 0.62f, 1) : Vector4.One;
        surface.SetFactor("MetallicFactor", 0);
        return mesh;

        void Add<T>(string attribute, AttributeFormat format, IEnumerable<T> values)
            where T : struct
        {
            var accessor = model.CreateAccessor();
            accessor.SetVertexData(View(values, BufferMode.ARRAY_BUFFER), 0, skin.Positions.Length, format);
            primitive.SetVertexAccessor(attribute, accessor);
        }

        BufferView View<T>(IEnumerable<T> values, BufferMode target)
            where T : struct => model.UseBufferView(MemoryMarshal.AsBytes(values.ToArray().AsSpan()).ToArray(), target: target);
    }

    private static void Animate(Animation animation, List<Node> nodes, ExportClip clip)
    {
        // Late in a long take, two close timestamps can be the same float.
        var keys = clip.Times.Zip(clip.Poses, (time, pose) => (Time: (float)time, Pose: pose)).DistinctBy(key => key.Time).ToArray();
        animation.CreateTranslationChannel(nodes[0], keys.ToDictionary(key => key.Time, key => key.Pose.HipsPosition.ToSingle()));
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

    /// <summary>glTF's vertex colours are linear, and a video's are sRGB.</summary>
    private static float Linear(float value) => value <= 0.04045f ? value / 12.92f : MathF.Min(1, MathF.Pow((value + 0.055f) / 1.055f, 2.4f));
}
