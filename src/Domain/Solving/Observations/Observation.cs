namespace MocapWeb.Domain.Solving.Observations;

/// <summary>
/// Something known about a scene, from a detector, a person or an earlier pass. Each is immutable, and names the subject, the
/// view and the frames that it speaks of. Subjects and views are indices into the solver's state, and frames count from the
/// shot's first. Lengths are in the solver's metres.
/// </summary>
internal abstract record Observation;
