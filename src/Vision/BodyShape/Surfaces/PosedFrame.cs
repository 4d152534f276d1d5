namespace MocapWeb.Vision.BodyShape.Surfaces;

/// <summary>The performer at one of the take's frames.</summary>
/// <param name="Views">By view; null for one that does not show this instant.</param>
internal sealed record PosedFrame(int Frame, double Seconds, BoneCapsules Capsules, ViewPicture?[] Views);
