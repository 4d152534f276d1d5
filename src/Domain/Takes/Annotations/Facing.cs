namespace MocapWeb.Domain.Annotations;

/// <summary>Which way the body faces in a view's picture, from a frame on until the next such annotation.</summary>
internal sealed record Facing : Annotation
{
    public required FacingDirection Direction { get; init; }

    public override bool Overrules(Annotation earlier) =>
        earlier is Facing other && (other.View, other.Frame) == (View, Frame) && other.Direction != Direction;
}

/// <summary>Eighths of a turn from facing the camera. Left and right are the picture's.</summary>
internal enum FacingDirection
{
    Toward,
    TowardRight,
    Right,
    AwayRight,
    Away,
    AwayLeft,
    Left,
    TowardLeft,

    /// <summary>Leaves it to the tracker again.</summary>
    Auto,
}
