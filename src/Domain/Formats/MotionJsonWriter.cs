using System.Text.Json;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Skeletons;
using MocapWeb.Domain.Tracks;
using static MocapWeb.Domain.Text.Decimals;

namespace MocapWeb.Domain.Formats;

/// <summary>The motion JSON of docs/formats.md, streamed a list at a time.</summary>
internal sealed class MotionJsonWriter(Utf8JsonWriter json)
{
    private const int Version = 1;
    private const int SecondDecimals = 6;
    private const int MetreDecimals = 5;
    private const int QuaternionDecimals = 6;
    private const int PixelDecimals = 2;
    private const int ConfidenceDecimals = 3;

    public static void Write(ExportClip clip, Stream output)
    {
        using var json = new Utf8JsonWriter(output);
        new MotionJsonWriter(json).Write(clip);
    }

    private void Write(ExportClip clip)
    {
        var motion = clip.Whole;
        json.WriteStartObject();
        if (clip.Options.Revision is { } revision)
        {
            json.WriteNumber("revision", revision);
        }

        json.WriteNumber("version", Version);
        if (motion.SolvedWith is { } versions)
        {
            json.WriteStartObject("solvedWith");
            json.WriteString("solver", versions.Solver);
            json.WriteString("tracker", versions.Tracker);
            json.WriteEndObject();
        }

        json.WriteNumber("heightMetres", Round(motion.HeightMetres, MetreDecimals));
        json.WriteString("heightSource", NameOf(motion.HeightSource));
        if (motion.Workings is not null)
        {
            json.WriteStartObject("performer");
            PerformerJson.WriteFields(motion, json);
            json.WriteEndObject();
        }

        List("times", clip.Times, time => json.WriteNumberValue(Round(time, SecondDecimals)));
        List("skeleton", Skeleton.Joints, joint => Bone(motion.Skeleton, joint));

        var positions = clip.Poses.Select(pose => Array.ConvertAll(motion.Skeleton.Place(pose), placed => placed.Translation)).ToArray();
        Lists("joints", Skeleton.Joints, joint => positions.Select(frame => frame[(int)joint]), Metres);
        Lists("rotations", Skeleton.Joints, joint => clip.Poses.Select(pose => pose.Rotations[(int)joint]), Rotation);
        List("observed", clip.Observed, json.WriteBooleanValue);
        List("views", clip.Views.Zip(motion.Views), view => View(view.First, motion.Views.Count > 1 ? ViewReport.Of(motion, view.Second) : null));
        List("warnings", motion.Warnings, json.WriteStringValue);
        json.WriteEndObject();
    }

    private void Bone(Skeleton skeleton, Joint joint)
    {
        json.WriteStartObject();
        json.WriteString("name", joint.ToString());
        json.WriteString("parent", Skeleton.ParentOf(joint)?.ToString());
        json.WritePropertyName("offset");
        Metres(skeleton.Offsets[(int)joint]);
        if (skeleton.Tips.TryGetValue(joint, out var tip))
        {
            json.WritePropertyName("tip");
            Metres(tip);
        }

        json.WriteEndObject();
    }

    private void View(MotionView view, ViewReport? report)
    {
        var track = view.Track;
        json.WriteStartObject();
        json.WriteNumber("index", view.Index);
        json.WriteNumber("width", track.Width);
        json.WriteNumber("height", track.Height);
        json.WriteNumber("offsetSeconds", Round(view.OffsetSeconds, SecondDecimals));
        if (report is not null)
        {
            json.WriteString("offsetSource", NameOf(view.OffsetSource));
            if (report.ErrorPixels is { } error)
            {
                json.WriteNumber("errorPixels", Round(error, PixelDecimals));
            }

            json.WriteString("report", report.Text);
            List("videoTimes", view.VideoTimes, time => json.WriteNumberValue(Round(time, SecondDecimals)));
        }

        if (view.Cameras[0] is { Optics: { } optics, Centre: var centre })
        {
            List("principalPoint", [centre.X, centre.Y], pixels => json.WriteNumberValue(Round(pixels, PixelDecimals)));
            json.WriteNumber("aspect", Round(optics.Aspect, QuaternionDecimals));
            List("distortion", [optics.K1, optics.K2, optics.P1, optics.P2, optics.K3], value => json.WriteNumberValue(Round(value, QuaternionDecimals)));
        }

        json.WriteString("focalSource", NameOf(view.FocalSource));
        List("focalPixels", view.Cameras, camera => json.WriteNumberValue(Round(camera.FocalPixels, PixelDecimals)));
        List("cameraFromWorld", view.Cameras, camera => Transform(camera.CameraFromWorld));
        Lists("keypoints", Track.Keypoints, keypoint => Enumerable.Range(0, track.FrameCount).Select(frame => track[frame, keypoint]), ImagePoint);
        json.WriteEndObject();
    }

    private void Transform(Rigid transform)
    {
        json.WriteStartObject();
        json.WritePropertyName("rotation");
        Rotation(transform.Rotation);
        json.WritePropertyName("translation");
        Metres(transform.Translation);
        json.WriteEndObject();
    }

    private void ImagePoint(Sighting sighting)
    {
        if (sighting.Seen)
        {
            Numbers(ConfidenceDecimals, Round(sighting.X, PixelDecimals), Round(sighting.Y, PixelDecimals), sighting.Confidence);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    private void Metres(Vec3 point) => Numbers(MetreDecimals, point.X, point.Y, point.Z);

    private void Rotation(Quat rotation) => Numbers(QuaternionDecimals, rotation.X, rotation.Y, rotation.Z, rotation.W);

    private void Numbers(int decimals, params ReadOnlySpan<double> values)
    {
        json.WriteStartArray();
        foreach (var value in values)
        {
            json.WriteNumberValue(Round(value, decimals));
        }

        json.WriteEndArray();
    }

    private void Lists<TKey, TItem>(string name, IEnumerable<TKey> keys, Func<TKey, IEnumerable<TItem>> itemsOf, Action<TItem> write)
        where TKey : Enum
    {
        json.WriteStartObject(name);
        foreach (var key in keys)
        {
            List(key.ToString(), itemsOf(key), write);
        }

        json.WriteEndObject();
    }

    private void List<TItem>(string name, IEnumerable<TItem> items, Action<TItem> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
        json.Flush();
    }

    private static string NameOf(Enum source) => JsonNamingPolicy.CamelCase.ConvertName(source.ToString());
}
