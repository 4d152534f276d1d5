using System.Globalization;
using MocapWeb.Domain;
using MocapWeb.Domain.Solving.Evaluation;

namespace MocapWeb.Bench;

/// <summary>Changes to the reconstruction's tuning, written as text so that the command line can sweep and ablate it.</summary>
internal static class Experiment
{
    /// <param name="settings">Such as <c>Fitting.Passes=4</c> for a stage's option, or <c>ContactTerm.Loss.Scale=2</c> for a term's.</param>
    /// <param name="without">The type names of terms to leave out.</param>
    /// <exception cref="BadInputException">A name or a value is wrong. A term's properties are checked when it is first used.</exception>
    public static ReconstructionOptions Parse(IEnumerable<string> settings, IReadOnlyCollection<string> without)
    {
        string[] terms = [.. typeof(ITerm).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(ITerm))).Select(type => type.Name)];
        if (without.Except(terms).FirstOrDefault() is { } unknown)
        {
            throw new BadInputException($"There is no term {unknown}. The terms are {string.Join(", ", terms.Order())}.");
        }

        var byTerm = settings
            .Select(text => text.Split('=') is [var path, var value] ? (Path: path.Split('.'), Value: value)
                : throw new BadInputException($"'{text}' must be NAME=VALUE."))
            .ToLookup(setting => terms.Contains(setting.Path[0]) ? setting.Path[0] : null);
        var options = byTerm[null].Aggregate(new ReconstructionOptions(), (all, setting) => (ReconstructionOptions)With(all, setting.Path, setting.Value));
        ITerm? Adjust(ITerm term) => without.Contains(term.GetType().Name)
            ? null
            : byTerm[term.GetType().Name].Aggregate(term, (tuned, setting) => (ITerm)With(tuned, setting.Path[1..], setting.Value));
        return options with { Fitting = options.Fitting with { Solver = options.Fitting.Solver with { AdjustTerm = Adjust } } };
    }

    /// <summary>A copy of a record with the value at the end of a path of properties replaced.</summary>
    private static object With(object record, string[] path, string text)
    {
        var type = record.GetType();
        if (path is [])
        {
            return double.TryParse(text, CultureInfo.InvariantCulture, out var number) && type.IsPrimitive
                ? Convert.ChangeType(number, type, CultureInfo.InvariantCulture)
                : throw new BadInputException($"'{text}' is no value for a {type.Name}.");
        }

        var property = type.GetProperty(path[0]) is { CanWrite: true } found ? found : throw new BadInputException(
            $"{type.Name} has no {path[0]}. It has {string.Join(", ", type.GetProperties().Where(each => each.CanWrite).Select(each => each.Name))}.");

        // A struct has been copied already, by being boxed.
        var copy = type.GetMethod("<Clone>$")?.Invoke(record, null) ?? record;
        property.SetValue(copy, With(property.GetValue(record)!, path[1..], text));
        return copy;
    }
}
