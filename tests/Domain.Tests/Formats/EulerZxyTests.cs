using MocapWeb.Domain.Formats;
using MocapWeb.Domain.Geometry;

namespace MocapWeb.Domain.Tests.Formats;

public sealed class EulerZxyTests
{
    [Fact]
    public void The_angles_give_back_the_rotation_even_in_gimbal_lock()
    {
        var random = new Random(2);
        double AnyDegrees() => random.NextDouble() * 720 - 360;
        for (var trial = 0; trial < 2000; trial++)
        {
            var x = trial % 2 == 0 ? AnyDegrees() : (trial % 4 - 2) * 90 + Math.Pow(10, -random.Next(1, 16));
            var rotation = RotationOf(new EulerZxy(AnyDegrees(), x, AnyDegrees()));

            var angles = new EulerZxy(AnyDegrees(), AnyDegrees(), AnyDegrees()).Follow(rotation);

            Assert.InRange((RotationOf(angles) * rotation.Inverse()).ToRotationVector().Length, 0, 1e-6);
        }
    }

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(0, 1, 0)]
    [InlineData(0, 0, -1)]
    public void Two_whole_turns_about_one_axis_move_one_channel_with_no_jump(int z, int x, int y)
    {
        var angles = default(EulerZxy);
        for (var degrees = 0; degrees <= 720; degrees += 5)
        {
            angles = angles.Follow(RotationOf(new EulerZxy(z * degrees, x * degrees, y * degrees)));

            Assert.InRange(new Vec3(angles.Z - z * degrees, angles.X - x * degrees, angles.Y - y * degrees).Length, 0, 1e-5);
        }
    }

    private static Quat RotationOf(EulerZxy angles) => Turn(Vec3.UnitZ, angles.Z) * Turn(Vec3.UnitX, angles.X) * Turn(Vec3.UnitY, angles.Y);

    private static Quat Turn(Vec3 axis, double degrees) => Quat.FromRotationVector(axis * double.DegreesToRadians(degrees));
}
