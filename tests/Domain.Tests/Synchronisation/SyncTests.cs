using MocapWeb.Domain.Motions;
using MocapWeb.Domain.Synchronisation;
using MocapWeb.Domain.Tests.Registration;
using MocapWeb.Scenes;

namespace MocapWeb.Domain.Tests.Synchronisation;

public class SyncTests
{
    /// <summary>A squat takes two seconds, so the second view fits as well 2 s earlier or later.</summary>
    private static Scene Squats => Scene.FilmFrom(
        Performance.Squat(seconds: 6), new Filming { FramesPerSecond = 20 }, new() { AzimuthDegrees = -30, StartSeconds = 2.3, Seconds = 3 });

    [Fact]
    public void A_repeating_movement_without_sound_warns_of_the_other_repetitions()
    {
        var motion = Squats.Tracks.Solve();

        Assert.Equal(0, Math.IEEERemainder(motion.Views[1].OffsetSeconds - 2.3, 2), 0.02);
        Assert.Single(motion.Warnings, IsOfRepeats);
    }

    [Fact]
    public void Of_repetitions_that_fit_alike_the_longest_overlap_is_taken()
    {
        var scene = Scene.FilmFrom(Performance.Squat(seconds: 5), new() { FramesPerSecond = 15 }, new() { FramesPerSecond = 15, AzimuthDegrees = -30 });

        Assert.Equal(0, scene.Tracks.Solve().Views[1].OffsetSeconds, 0.03);
    }

    [Fact]
    public void Sound_tells_the_repetitions_apart()
    {
        var tracks = Squats.Tracks;
        (tracks[0].Sound, tracks[1].Sound) = (Hear(scene: 1, 0, 6, gain: 1), Hear(scene: 1, 2.3, 3, gain: 0.05));

        var motion = tracks.Solve();

        Assert.Equal((OffsetSource.Sound, 0), (motion.Views[1].OffsetSource, motion.Warnings.Count(IsOfRepeats)));
        Assert.Equal(2.3, motion.Views[1].OffsetSeconds, 0.01);
    }

    [Fact]
    public void The_users_offset_is_kept_as_it_is()
    {
        var motion = Squats.Tracks.Solve(new() { Views = [new(), new(OffsetSeconds: 2.31)] });

        Assert.Equal((OffsetSource.Given, 2.31, 0), (motion.Views[1].OffsetSource, motion.Views[1].OffsetSeconds, motion.Warnings.Count(IsOfRepeats)));
    }

    [Fact]
    public void Unrelated_sounds_suggest_no_offset() => Assert.Empty(SoundSync.Offsets(Hear(scene: 1, 0, 20, gain: 1), Hear(scene: 2, 0, 20, gain: 1), new()));

    private static bool IsOfRepeats(string warning) => warning.Contains("since the movement repeats", StringComparison.Ordinal);

    /// <summary>A loudness that wavers at random, through a microphone with a hiss of its own.</summary>
    private static Onsets Hear(int scene, double fromSeconds, double seconds, double gain)
    {
        var (sound, hiss) = (new Random(scene), new Random((int)(1000 * (fromSeconds + scene))));
        var energies = Enumerable.Range(0, (int)((fromSeconds + seconds) * Onsets.Rate))
            .Select(_ => (float)(gain * (Math.Pow(sound.NextDouble(), 3) + 0.2 * hiss.NextDouble()))).ToArray();
        return Onsets.Of(energies[(int)Math.Round(fromSeconds * Onsets.Rate)..]);
    }
}
