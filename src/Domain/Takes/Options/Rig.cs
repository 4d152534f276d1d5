using System.Text.Json.Serialization;
using MocapWeb.Domain.Cameras;
using MocapWeb.Domain.Geometry;
using MocapWeb.Domain.Motions;

namespace MocapWeb.Domain.Calibration;

/// <summary>A calibrated camera rig: fixed cameras in one world, in the order of a take's views. The world may have any up and any unit of length.</summary>
[JsonConverter(typeof(RigToml.AsJsonText))]
public sealed record Rig(IReadOnlyList<Camera> Cameras)
{
    /// <summary>Encoders pad a side to a multiple of 16, and calibrations often keep the padded size.</summary>
    private const double SizeSlack = 0.025;

    /// <summary>Pose2Sim's world has Z up, and its results call that world's Y, Z and X their X, Y and Z.</summary>
    internal static Quat YUpFromZUp { get; } = Quat.Aligning(Vec3.UnitZ, Vec3.UnitY, Vec3.UnitY, Vec3.UnitX);

    /// <summary>A motion's cameras as they mostly stand, in metres with Z up.</summary>
    public static Rig Of(Motion motion) => new([.. motion.Views.Select(view => Camera.Usual(view.Cameras).In(new(YUpFromZUp.Inverse(), Vec3.Zero)))]);

    public bool Equals(Rig? other) => other is not null && Cameras.SequenceEqual(other.Cameras);

    public override int GetHashCode() => Cameras.Count;

    /// <exception cref="BadInputException">The rig has another number of cameras.</exception>
    public void CheckAgainst(int views)
    {
        if (Cameras.Count != views)
        {
            throw new BadInputException(
                $"The calibration has {Cameras.Count} camera{(Cameras.Count == 1 ? "" : "s")}, but the take has {views} view{(views == 1 ? "" : "s")}. "
                + "It needs one camera for each video, in the same order.");
        }
    }

    /// <summary>A view's camera, for pictures that may have been resized or lost their padding since the calibration.</summary>
    /// <exception cref="BadInputException">The pictures have another shape.</exception>
    public Camera CameraFor(int view, int width, int height)
    {
        var camera = Cameras[view];
        var (across, down) = ((double)width / camera.Width, (double)height / camera.Height);
        if (Math.Abs(across / down - 1) > SizeSlack)
        {
            throw new BadInputException(
                $"View {view + 1} is {width}×{height}, but its camera was calibrated at {camera.Width}×{camera.Height}. "
                + "Check the order of the videos, and that none was turned or cropped.");
        }

        var scale = Math.Max(across, down);
        var centre = camera.Centre * scale - new Vec3(width, height, 0) / 2;
        return new(width, height, camera.FocalPixels * scale, camera.CameraFromWorld)
        {
            Optics = (camera.Optics ?? new()) with { CentreX = centre.X, CentreY = centre.Y },
        };
    }
}
