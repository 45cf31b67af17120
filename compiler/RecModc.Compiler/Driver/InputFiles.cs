using RecModc.Syntax;

namespace RecModc.Driver;

/// <summary>Lists the files that a project was read from.</summary>
internal static class InputFiles
{
    public static List<string> Of(IReadOnlyList<BasisDec> project)
    {
        var paths = new List<string>();
        var seen = new HashSet<string>();
        Visit(project);
        return paths;

        void Visit(IEnumerable<BasisDec> declarations)
        {
            foreach (var declaration in declarations)
            {
                switch (declaration)
                {
                    case SourceBasisDec source:
                        Add(source.File.Path);
                        break;
                    case FileBasisDec file when Add(file.Path):
                        Visit(file.Decs);
                        break;
                    case LocalBasisDec local:
                        Visit(local.Hidden);
                        Visit(local.Visible);
                        break;
                    case NamedBasisDec named:
                        Visit(named.Bindings.SelectMany(binding => binding.Decs));
                        break;
                }
            }
        }

        bool Add(string path)
        {
            var fullPath = Path.GetFullPath(path);
            var isNew = seen.Add(fullPath);
            if (isNew)
            {
                paths.Add(fullPath);
            }

            return isNew;
        }
    }
}
