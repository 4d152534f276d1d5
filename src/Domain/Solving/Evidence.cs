using MocapWeb.Domain.Annotations;
using MocapWeb.Domain.Ground;
using MocapWeb.Domain.Optimisation;
using MocapWeb.Domain.Solving.Terms;
using MocapWeb.Domain.Tracks;
using MocapWeb.Domain.Views;

namespace MocapWeb.Domain.Solving;

/// <summary>Everything that is known about a run of frames before solving, and the terms that express it.</summary>
/// <param name="Views">All on the same frames, and in one world.</param>
internal sealed record Evidence(ViewEvidence[] Views)
{
    private const double EarthGravity = 9.81;

    /// <summary>Several views measure what the guessed bones only suggest, and the guesses of all of them err alike.</summary>
    private const double SharedGuessWeight = 0.5;

    /// <summary>With their frames counted from the start of the run.</summary>
    public FootMark[] Marks { get; init; } = [];

    /// <summary>True metres for each of the solver's.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Whether a calibration fixes where the cameras stand and their lenses.</summary>
    public bool IsCalibrated { get; init; }

    /// <summary>Whether a calibration also fixes which way is up.</summary>
    public bool IsLevel { get; init; }

    public int FrameCount => Times.Count;

    public IReadOnlyList<double> Times => Views[0].Track.Times;

    public ContactFinder Feet => new(Views, Marks);

    /// <summary>The shared unknowns that a calibration settles.</summary>
    public IEnumerable<int> Held =>
    [
        .. IsLevel ? new[] { Setting.TiltX, Setting.TiltZ } : [],
        .. Enumerable.Range(Setting.ColumnOf(0, Mount.LogFocal), IsCalibrated ? Views.Length * Mount.Unknowns - Mount.LogFocal : 0),
    ];

    /// <param name="annotations">In the take's frames.</param>
    public static FootMark[] MarksFrom(int firstFrame, IEnumerable<Annotation> annotations) =>
        [.. annotations.OfType<FootMark>().Select(mark => mark with { Frame = mark.Frame - firstFrame, LastFrame = mark.LastFrame - firstFrame })];

    public bool ShowsPerson(int frame) => Array.Exists(Views, view => view.Guesses[frame] is not null);

    public bool Shows(int frame, Keypoint keypoint)
    {
        foreach (var view in Views)
        {
            if (view.Track[frame, keypoint].Seen)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>One view's distortion is not solved for: nothing tells it from the pose.</summary>
    public Setting FirstSetting(double[] measures) => new(measures, [.. Views.Select((view, index) =>
        new Mount(index == 0 ? null : view.Path.Cameras, Views.Length == 1 ? null : view.Path.Cameras[0].Optics ?? new()))]);

    /// <summary>The terms that hold for frames far apart, each by itself.</summary>
    public ITerm[] StillTerms() => [.. ViewTerms(null), new JointRangeTerm(Shows, new Stance?[FrameCount])];

    public IEnumerable<ITerm> LensTerms() => Views.Select((view, index) => new LensTerm(index, view.Lens, view.Path.Cameras[0].FocalPixels));

    /// <summary>The terms for a first fit, when neither the floor nor the pace is known.</summary>
    public ITerm[] FirstTerms(Contacts contacts) => [.. StillTerms(), .. MotionTerms(contacts, Pace.Unknown, new bool[FrameCount])];

    /// <summary>The terms that refine an estimate which stands on its floor.</summary>
    public ITerm[] Terms(Estimate earlier, Contacts contacts)
    {
        var stances = Stances.Find(earlier, contacts, FrameCount, Shows);
        return
        [
            .. ViewTerms(earlier),
            new JointRangeTerm(Shows, stances),
            .. MotionTerms(contacts, Pace.Of(earlier), Flights.Find(earlier, contacts, FrameCount, EarthGravity / Scale)),
            new BalanceTerm(stances),
            new FloorTerm(contacts, earlier.Steers ? Loss.Soft(3) : Loss.Robust(3)),
        ];
    }

    private IEnumerable<ITerm> ViewTerms(Estimate? earlier) => Views is [var only]
        ? only.Terms(only.Track, guessWeight: 1)
        : Views.Select((view, index) =>
            view.Terms(earlier is null ? view.Track : Occlusion.Discount(view.Track, earlier, index), SharedGuessWeight / Views.Length))
            .SelectMany((terms, index) => index == 0 ? terms : [new ViewTerm(index, terms)]);

    private ITerm[] MotionTerms(Contacts contacts, Pace pace, bool[] airborne) =>
        [new AngleSmoothnessTerm(), new AccelerationTerm(pace), new MomentumTerm(airborne, EarthGravity / Scale), new ContactTerm(contacts)];
}
