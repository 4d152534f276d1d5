using MocapWeb.Domain.Skeletons;

namespace MocapWeb.Domain.Motions;

/// <summary>What each of <see cref="BodyLocators.Supports"/> is doing in each frame.</summary>
internal sealed class ContactWeights(int frameCount)
{
    public int FrameCount => frameCount;

    /// <summary>Frame by frame, each frame by support.</summary>
    public Contact[] Values { get; } = new Contact[frameCount * BodyLocators.Supports.Length];

    public ref Contact this[int frame, int support] => ref Values[frame * BodyLocators.Supports.Length + support];

    public bool Grips(int frame) => this[frame, BodyLocators.Soles.Length] != default || this[frame, BodyLocators.Soles.Length + 1] != default;
}

/// <summary>
/// Two weights from 0 to 1, which fade in and out. They differ on a step, where a foot is still but off the floor,
/// and on a treadmill, where it is on the floor but moves.
/// </summary>
internal record struct Contact(float Planted, float OnFloor);
