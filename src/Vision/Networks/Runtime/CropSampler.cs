using System.Numerics;
using System.Runtime.InteropServices;
using MocapWeb.Vision.Video;
using OpenCvSharp;

namespace MocapWeb.Vision.Networks.Runtime;

/// <summary>Cuts crops out of frames as a network's input.</summary>
internal sealed class CropSampler(NetworkManifest network) : IDisposable
{
    private readonly Mat transform = new(2, 3, MatType.CV_32F);
    private readonly Mat oversampled = new();
    private readonly Mat[] planes = [new(), new(), new()];
    private readonly Mat rgbFromYuv = new(3, 4, MatType.CV_32F);
    private readonly Mat yuv = new();
    private readonly Mat crop = new();
    private readonly Mat mirrored = new();
    private readonly Mat floats = new(), mirroredFloats = new();

    // The cores are busy with networks and decoding; OpenCV's own threads would only contend with them.
    static CropSampler() => Cv2.SetNumThreads(0);

    /// <summary>Of a YUV frame, only the crop is ever turned into RGB.</summary>
    public void Cut(VideoFrame frame, Crop region)
    {
        frame.Lend(pictures =>
        {
            if (pictures is [var rgb])
            {
                Warp(rgb, region, frame.Scale, blank: 0, crop);
                return;
            }

            Warp(pictures[0], region, frame.Scale, blank: 16, planes[0]);
            Warp(pictures[1], region, frame.Scale / 2, blank: 128, planes[1]);
            Warp(pictures[2], region, frame.Scale / 2, blank: 128, planes[2]);
            Cv2.Merge(planes, yuv);
            var columns = Matrix4x4.Transpose(frame.Colours.RgbFromYuv);
            MemoryMarshal.Cast<Matrix4x4, float>(new(in columns))[..12].CopyTo(rgbFromYuv.AsSpan<float>());
            Cv2.Transform(yuv, crop, rgbFromYuv);
        });
    }

    /// <summary>The last crop, valid until the next. One thread may read this while another reads <see cref="Mirrored"/>.</summary>
    public ReadOnlySpan<float> Plain() => ToInput(crop, floats);

    /// <summary>The last crop with left and right exchanged.</summary>
    public ReadOnlySpan<float> Mirrored()
    {
        Cv2.Flip(crop, mirrored, FlipMode.Y);
        return ToInput(mirrored, mirroredFloats);
    }

    public void Dispose() =>
        Array.ForEach([transform, oversampled, .. planes, rgbFromYuv, yuv, crop, mirrored, floats, mirroredFloats], mat => mat.Dispose());

    /// <param name="scale">The picture's pixels for each of the source's.</param>
    /// <param name="blank">The value of black.</param>
    private void Warp(Mat picture, Crop region, Vector2 scale, int blank, Mat into)
    {
        var (side, border) = (network.InputSide, network.RepeatsEdge ? BorderTypes.Replicate : BorderTypes.Constant);

        // Shrinking by much in one step would skip pixels, and the noise that this lets in would shake the joints.
        var samples = region.Side * scale.X > 1.5f * side ? 2 * side : side;

        // OpenCV puts whole numbers at pixels' centres, where we put halves.
        var m = Matrix3x2.CreateTranslation(0.5f, 0.5f) * Matrix3x2.CreateScale(1f / samples)
            * region.FrameFromCrop * Matrix3x2.CreateScale(scale) * Matrix3x2.CreateTranslation(-0.5f, -0.5f);
        ((ReadOnlySpan<float>)[m.M11, m.M21, m.M31, m.M12, m.M22, m.M32]).CopyTo(transform.AsSpan<float>());
        Cv2.WarpAffine(picture, oversampled, transform, new(samples, samples),
            InterpolationFlags.Linear | InterpolationFlags.WarpInverseMap, border, Scalar.All(blank));
        Cv2.Resize(oversampled, into, new(side, side), interpolation: InterpolationFlags.Area);
    }

    private ReadOnlySpan<float> ToInput(Mat picture, Mat into)
    {
        var (black, white) = network.InputRange;
        picture.ConvertTo(into, MatType.CV_32FC3, (white - black) / 255, black);
        return MemoryMarshal.Cast<Vec3f, float>(into.AsSpan<Vec3f>());
    }
}
