namespace MocapWeb.Domain.Contacts;

/// <summary>The tuning of the search for contacts, flights, quiet standing and the floor.</summary>
internal sealed record ContactOptions
{
    /// <summary>The speed in the picture at which a point is as likely still as moving.</summary>
    public double StillMetresPerSecond { get; init; } = 0.3;

    /// <summary>A runner's foot is down so briefly that this share of the body's speed blurs into it.</summary>
    public double BlurShare { get; init; } = 0.15;

    /// <summary>That a point which does not move in the picture is still.</summary>
    public double LogOddsAtRest { get; init; } = 3.75;

    /// <summary>Stillness only suggests a contact, as the point may be coming straight at the camera.</summary>
    public double MostLogOdds { get; init; } = 2.5;

    /// <summary>Movement rules one out.</summary>
    public double LeastLogOdds { get; init; } = -8;

    /// <summary>The sigma of the window over which a long contact's slow drift is measured.</summary>
    public double CreepSeconds { get; init; } = 0.2;

    /// <summary>A faster drift than this is no contact.</summary>
    public double CreepMetresPerSecond { get; init; } = 0.15;

    /// <summary>The frames within this long count as one opinion on a contact.</summary>
    public double OpinionSeconds { get; init; } = 0.05;

    /// <summary>In log odds, for each landing and each lifting.</summary>
    public double ChangeCost { get; init; } = 0.8;

    /// <summary>A contact's weight rises and falls over this long.</summary>
    public double FadeSeconds { get; init; } = 0.1;

    /// <summary>The sigma of the window over which a foot's speed is taken.</summary>
    public double FootSpeedSeconds { get; init; } = 0.03;

    /// <summary>A foot that rests more than this many sigmas above the floor stands on something else.</summary>
    public double StepSigmas { get; init; } = 2.2;

    /// <summary>The sigma of the window over which a hand's speed is taken.</summary>
    public double HandSpeedSeconds { get; init; } = 0.1;

    /// <summary>A wrist or a shoulder that is less sure than this says nothing of a grip.</summary>
    public double ClearHandConfidence { get; init; } = 0.5;

    /// <summary>While a hand grips, its shoulder goes at least so far.</summary>
    public double GripShoulderMetres { get; init; } = 0.15;

    /// <summary>It also goes so many times further than the hand, which a walker's backswing does not manage.</summary>
    public double GripShoulderRatio { get; init; } = 5;

    /// <summary>A wrist rolls about its grip, so it is held less firmly than a sole.</summary>
    public float GripWeight { get; init; } = 0.25f;

    /// <summary>The window to which a parabola is fitted.</summary>
    public double FlightSeconds { get; init; } = 0.2;

    /// <summary>The share of gravity by which that parabola may be off.</summary>
    public double FlightTolerance { get; init; } = 0.3;

    /// <summary>A centre of mass that is slower than this is coming to rest.</summary>
    public double RestingMetresPerSecond { get; init; } = 0.25;

    /// <summary>The sigma of the window over which that is judged.</summary>
    public double RestingSeconds { get; init; } = 0.25;

    /// <summary>With the hips lower than this over the feet, the body may be sitting.</summary>
    public double StandingHipsMetres { get; init; } = 0.8;

    /// <summary>Of the first floor from level.</summary>
    public double FloorTiltSigmaRadians { get; init; } = 0.05;

    /// <summary>The scale beyond which a footprint above the first floor is taken for a step.</summary>
    public double FloorOutlierSigmas { get; init; } = 1.5;
}
