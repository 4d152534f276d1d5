using System.Numerics;
using System.Runtime.InteropServices;
using MocapWeb.Vision.Video;
using OpenCvSharp;

namespace MocapWeb.Vision.Networks.Runtime;

/// <summary>Cuts crops out of frames as a network's input: rows of RGB floats, from <paramref name="black"/> to 1.</summary>
internal sealed class CropSampler(int side, float black, BorderTypes border) : IDisposable
{
    private readonly Mat transform = new(2, 3, MatType.CV_32F);
    private readonly Mat oversampled = new();
    private readonly Mat[] planes = [new(), new(), new()];
    private readonly Mat rgbFromYuv = new(3, 4, MatType.CV_32F);
    private readonly Mat yuv = new();
    private readonly Mat crop = new();
    private readonly Mat mirrored = new();
    private readonly Mat floats = new();

    // The cores are busy with networks and decoding; OpenCV's own threads would only contend with them.
    static CropSampler() => Cv2.SetNumThreads(0);

    /// <summary>Of a YUV frame, only the crop is ever turned into RGB.</summary>
    public void Sample(VideoFrame frame, Crop region, Span<float> input)
    {
        frame.Lend(pictures =>
        {
            if (pictures is [var rgb])
            {
                Cut(rgb, region, frame.Scale, blank: 0, crop);
                return;
            }

            Cut(pictures[0], region, frame.Scale, blank: 16, planes[0]);
            Cut(pictures[1], region, frame.Scale / 2, blank: 128, planes[1]);
            Cut(pictures[2], region, frame.Scale / 2, blank: 128, planes[2]);
            Cv2.Merge(planes, yuv);
            var columns = Matrix4x4.Transpose(frame.Colours.RgbFromYuv);
            MemoryMarshal.Cast<Matrix4x4, float>(new(in columns))[..12].CopyTo(rgbFromYuv.AsSpan<float>());
            Cv2.Transform(yuv, crop, rgbFromYuv);
        });
        Write(crop, input);
    }

    /// <summary>The last crop again, with left and right exchanged.</summary>
    public void Mirror(Span<float> input)
    {
        Cv2.Flip(crop, mirrored, FlipMode.Y);
        Write(mirrored, input);
    }

    public void Dispose() => Array.ForEach([transform, oversampled, .. planes, rgbFromYuv, yuv, crop, mirrored, floats], mat => mat.Dispose());

    /// <param name="scale">The picture's pixels for each of the source's.</param>
    /// <param name="blank">The value of black.</param>
    private void Cut(Mat picture, Crop region, Vector2 scale, int blank, Mat into)
    {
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

    private void Write(Mat picture, Span<float> input)
    {
        picture.ConvertTo(floats, MatType.CV_32FC3, (1 - black) / 255, black);
        MemoryMarshal.Cast<Vec3f, float>(floats.AsSpan<Vec3f>()).CopyTo(input);
    }
}
