using MocapWeb.Domain.Assembling;
using MocapWeb.Domain.CameraMotion;
using MocapWeb.Domain.Fitting;
using MocapWeb.Domain.Lifting;
using MocapWeb.Domain.Registration;
using MocapWeb.Domain.Repair;
using MocapWeb.Domain.Similarity;

namespace MocapWeb.Domain;

/// <summary>The tuning of every stage between tracks and a motion. The product uses the defaults; the benchmark can change any of them.</summary>
internal sealed record ReconstructionOptions
{
    public RepairOptions Repair { get; init; } = new();

    public CameraMotionOptions CameraMotion { get; init; } = new();

    public SimilarityOptions Similarity { get; init; } = new();

    public LiftingOptions Lifting { get; init; } = new();

    public RegistrationOptions Registration { get; init; } = new();

    public FittingOptions Fitting { get; init; } = new();

    public AssemblyOptions Assembly { get; init; } = new();
}
