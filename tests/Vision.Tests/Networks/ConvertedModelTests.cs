using System.Numerics;
using MocapWeb.Scenes;
using MocapWeb.Tests;
using MocapWeb.Vision.Networks.Runtime;
using MocapWeb.Vision.Video;
using OpenCvSharp;
using OpenCvSharp.Dnn;
using static MocapWeb.Vision.Tests.Footage;

namespace MocapWeb.Vision.Tests.Networks;

/// <summary>OpenCV reads the landmark networks' TFLite files with code of its own. It cannot read the sparse detector.</summary>
public sealed class ConvertedModelTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("pose_landmark_full")]
    [InlineData("pose_landmark_heavy")]
    public async Task A_converted_network_answers_as_OpenCV_reads_the_original(string name)
    {
        var source = await VideoSource.OpenAsync(await scratch.FilmAsync(Scene.Film(Performance.Walk(0.1), Small).Truth));
        using var frame = await source.DecodeAsync(source.SizeWithin(480), PixelLayout.Rgb).FirstAsync();
        using var session = Network.Load(name);
        using var converted = new Network(session);
        using var sampler = new CropSampler(256, black: 0, BorderTypes.Replicate);
        sampler.Sample(frame, new Crop(new Vector2(240, 135), 300), converted.Input);
        using var picture = Mat.FromPixelData(256, 256, MatType.CV_32FC3, converted.Input.ToArray());
        using var blob = CvDnn.BlobFromImage(picture, swapRB: false, crop: false);
        using var original = CvDnn.ReadNet(Checkout.PathOf($"tools/ModelConverter/node_modules/@mediapipe/pose/{name}.tflite"))!;
        Mat[] expected = [new(), new(), new(), new()];

        converted.Run();
        original.SetInput(blob);
        original.Forward(expected, session.OutputNames);

        Assert.InRange(converted.Output(1)[0], 0.9, 1);
        foreach (var (index, output) in expected.Index())
        {
            // OpenCV gives the heat maps channels first.
            using var flat = output.Dims == 4 ? output.Reshape(1, output.Size(1), 64 * 64).T().ToMat() : output;
            Assert.Equal(flat.AsSpan<float>().ToArray(), converted.Output(index).ToArray(), (a, b) => Math.Abs(a - b) <= 0.005);
        }
    }

    public void Dispose() => scratch.Dispose();
}
