using System.Globalization;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Scenes;

/// <summary>A BVH file as each joint's place in the world, frame by frame, in the file's units.</summary>
public sealed record Recording(double FrameSeconds, IReadOnlyDictionary<string, Rigid[]> Joints)
{
    public static Recording Read(string path) => Parse(File.ReadAllText(path));

    public static Recording Parse(string text)
    {
        var words = new Queue<string>(text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
        double Number() => double.Parse(words.Dequeue(), CultureInfo.InvariantCulture);
        double NumberAfter(string label)
        {
            while (words.Dequeue() != label)
            {
            }

            return Number();
        }

        var (nodes, open) = (new List<Node>(), new Stack<Node>());
        while (words.Dequeue() is var word and not "MOTION")
        {
            if (word is "ROOT" or "JOINT" or "End")
            {
                var (name, offset) = (words.Dequeue(), new Vec3(NumberAfter("OFFSET"), Number(), Number()));
                string[] channels = word == "End" ? [] : [.. Enumerable.Range(0, (int)NumberAfter("CHANNELS")).Select(_ => words.Dequeue())];
                nodes.Add(new(name, open.FirstOrDefault(), offset, channels));
                open.Push(nodes[^1]);
            }
            else if (word == "}")
            {
                open.Pop();
            }
        }

        var (frames, frameSeconds) = ((int)NumberAfter("Frames:"), NumberAfter("Time:"));
        nodes.RemoveAll(node => node.Name == "Site");
        var joints = nodes.ToDictionary(node => node.Name, _ => new Rigid[frames]);
        for (var frame = 0; frame < frames; frame++)
        {
            foreach (var node in nodes)
            {
                var (rotation, position) = (Quat.Identity, node.Offset);
                foreach (var channel in node.Channels)
                {
                    var axis = channel[0] == 'X' ? Vec3.UnitX : channel[0] == 'Y' ? Vec3.UnitY : Vec3.UnitZ;
                    (rotation, position) = channel.EndsWith("position", StringComparison.Ordinal)
                        ? (rotation, position.Across(axis) + axis * Number())
                        : (rotation * Quat.FromRotationVector(axis * double.DegreesToRadians(Number())), position);
                }

                joints[node.Name][frame] = (node.Parent is null ? Rigid.Identity : joints[node.Parent.Name][frame]) * new Rigid(rotation, position);
            }
        }

        return new(frameSeconds, joints);
    }

    private sealed record Node(string Name, Node? Parent, Vec3 Offset, string[] Channels);
}
