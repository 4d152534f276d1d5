using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MocapWeb.Tests;

namespace MocapWeb.Domain.Tests.Architecture;

/// <summary>One file's use of a type that another folder declares.</summary>
internal sealed record FolderReference(string From, string To, string File, string Type);

/// <summary>
/// Which of a project's folders use which, as the compiler binds its names. Namespaces cannot tell, since released types keep
/// theirs wherever their files lie.
/// </summary>
internal sealed class FolderGraph
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    /// <param name="files">With paths from the project's folder.</param>
    public FolderGraph(string assemblyName, IEnumerable<(string Path, string Text)> files)
    {
        SyntaxTree[] trees = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path))];
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != assemblyName).Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(assemblyName, [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)], libraries);
        References = [.. trees.SelectMany(tree => ReferencesIn(compilation.GetSemanticModel(tree))).Where(each => each.From != each.To).Distinct()];
    }

    public FolderReference[] References { get; }

    /// <summary>
    /// The references that lie on a circle of sibling folders, at any depth. A folder counts with all that is in it, and the loose
    /// files beside it count as one more sibling.
    /// </summary>
    public IEnumerable<FolderReference> InCircles
    {
        get
        {
            var uses = References.Select(Siblings).Distinct().ToLookup(pair => pair.From, pair => pair.To);
            return References.Where(reference => Siblings(reference) is var (from, to) && Reaches(to, from, []));

            bool Reaches(string from, string to, HashSet<string> visited) =>
                from == to || (visited.Add(from) && uses[from].Any(next => Reaches(next, to, visited)));
        }
    }

    public static FolderGraph OfProject(string name)
    {
        var root = Checkout.PathOf($"src/{name}");
        return new($"MocapWeb.{name}", Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => (Path.GetRelativePath(root, path), File.ReadAllText(path))));
    }

    private static IEnumerable<FolderReference> ReferencesIn(SemanticModel model) =>
        from name in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
        let symbol = model.GetSymbolInfo(name).Symbol
        let type = symbol as INamedTypeSymbol ?? symbol?.ContainingType
        let declared = type?.Locations.FirstOrDefault()?.SourceTree?.FilePath
        where declared is not null
        select new FolderReference(Path.GetDirectoryName(model.SyntaxTree.FilePath)!, Path.GetDirectoryName(declared)!, model.SyntaxTree.FilePath, type.Name);

    /// <summary>The two folders at which a reference's paths part. "." stands for a folder's loose files.</summary>
    private static (string From, string To) Siblings(FolderReference reference)
    {
        var (from, to) = (Path.Join(reference.From, ".").Split('/'), Path.Join(reference.To, ".").Split('/'));
        var depth = from.Zip(to).TakeWhile(names => names.First == names.Second).Count() + 1;
        return (string.Join('/', from[..depth]), string.Join('/', to[..depth]));
    }
}
