using MocapWeb.Domain.Depth;
using MocapWeb.Domain.Ground;

namespace MocapWeb.Domain.Motions;

/// <summary>What the solver knew besides the motion itself: enough to review the take, and to re-solve a part of it.</summary>
/// <param name="Measures">By <see cref="Skeletons.Measure"/>, at the typical height.</param>
internal sealed record Workings(double[] Measures, Leanings Leanings, Contacts Contacts);
