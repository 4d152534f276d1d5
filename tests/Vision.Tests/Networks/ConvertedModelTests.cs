using System.Numerics;
using MocapWeb.Scenes;
using MocapWeb.Tests;
using MocapWeb.Vision.Networks.BlazePose;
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
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_converted_network_answers_as_OpenCV_reads_the_original(bool isHeavy)
    {
        var manifest = (isHeavy ? BlazePoseEstimator.Heavy : BlazePoseEstimator.Full).Network;
        var name = Path.GetFileNameWithoutExtension(manifest.File);
        var source = await VideoSource.OpenAsync(await scratch.FilmAsync(Scene.Film(Performance.Walk(0.1), Small).Truth));
        using var frame = await source.DecodeAsync(source.SizeWithin(480), PixelLayout.Rgb).FirstAsync();
        using var network = new Network(manifest);
        using var sampler = new CropSampler(manifest);
        sampler.Cut(frame, new Crop(new Vector2(240, 135), 300));
        using var picture = Mat.FromPixelData(256, 256, MatType.CV_32FC3, sampler.Plain().ToArray());
        using var blob = CvDnn.BlobFromImage(picture, swapRB: false, crop: false);
        using var original = CvDnn.ReadNet(Checkout.PathOf($"tools/ModelConverter/node_modules/@mediapipe/pose/{name}.tflite"))!;
        Mat[] expected = [new(), new(), new(), new()];

        var converted = network.Run(sampler.Plain(), tensors => expected.Select((_, index) => tensors.Output(index).ToArray()).ToArray());
        original.SetInput(blob);
        original.Forward(expected, manifest.Outputs);

        Assert.InRange(converted[1][0], 0.9, 1);
        foreach (var (index, output) in expected.Index())
        {
            // OpenCV gives the heat maps channels first.
            using var flat = output.Dims == 4 ? output.Reshape(1, output.Size(1), 64 * 64).T().ToMat() : output;
            Assert.Equal(flat.AsSpan<float>().ToArray(), converted[index], (a, b) => Math.Abs(a - b) <= 0.005);
        }
    }

    public void Dispose() => scratch.Dispose();
}
