using System.Numerics;
using System.Runtime.InteropServices;
using MocapWeb.Vision.Video;
using OpenCvSharp;

namespace MocapWeb.Vision.Neural;

/// <summary>Cuts crops out of RGB frames as a network's input: rows of RGB floats, from <paramref name="black"/> to 1.</summary>
internal sealed class CropSampler(int side, float black, BorderTypes border) : IDisposable
{
    private readonly Mat transform = new(2, 3, MatType.CV_32F);
    private readonly Mat oversampled = new();
    private readonly Mat crop = new();
    private readonly Mat mirrored = new();
    private readonly Mat floats = new();

    // The cores are busy with networks and decoding; OpenCV's own threads would only contend with them.
    static CropSampler() => Cv2.SetNumThreads(0);

    public void Sample(VideoFrame frame, Crop region, Span<float> input)
    {
        // Shrinking by much in one step would skip pixels, and the noise that this lets in would shake the joints.
        var samples = region.Side * frame.Scale.X > 1.5f * side ? 2 * side : side;

        // OpenCV puts whole numbers at pixels' centres, where we put halves.
        var m = Matrix3x2.CreateTranslation(0.5f, 0.5f) * Matrix3x2.CreateScale(1f / samples)
            * region.FrameFromCrop * Matrix3x2.CreateScale(frame.Scale) * Matrix3x2.CreateTranslation(-0.5f, -0.5f);
        ((ReadOnlySpan<float>)[m.M11, m.M21, m.M31, m.M12, m.M22, m.M32]).CopyTo(transform.AsSpan<float>());

        using var picture = Mat.FromPixelData(frame.Size.Height, frame.Size.Width, MatType.CV_8UC3, frame.Pixels.Array!);
        Cv2.WarpAffine(picture, oversampled, transform, new Size(samples, samples), InterpolationFlags.Linear | InterpolationFlags.WarpInverseMap, border);
        Cv2.Resize(oversampled, crop, new Size(side, side), interpolation: InterpolationFlags.Area);
        Write(crop, input);
    }

    /// <summary>The last crop again, with left and right exchanged.</summary>
    public void Mirror(Span<float> input)
    {
        Cv2.Flip(crop, mirrored, FlipMode.Y);
        Write(mirrored, input);
    }

    public void Dispose() => Array.ForEach([transform, oversampled, crop, mirrored, floats], mat => mat.Dispose());

    private void Write(Mat picture, Span<float> input)
    {
        picture.ConvertTo(floats, MatType.CV_32FC3, (1 - black) / 255, black);
        MemoryMarshal.Cast<Vec3f, float>(floats.AsSpan<Vec3f>()).CopyTo(input);
    }
}
