namespace RecModc.Elaboration.Messages;

/// <summary>Guesses which name a misspelt one stands for.</summary>
internal static class Spelling
{
    /// <summary>The closest candidate, ignoring case, or null if none is close for its length.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates) => candidates
        .Select(name => (Name: name, Limit: Math.Max(word.Length, name.Length) switch { < 3 => 0, < 6 => 1, _ => 2 }))
        .Where(candidate => Math.Abs(candidate.Name.Length - word.Length) <= candidate.Limit)
        .Select(candidate => (candidate.Name, candidate.Limit, Distance: Distance(word, candidate.Name)))
        .Where(candidate => candidate.Distance <= candidate.Limit)
        .OrderBy(candidate => candidate.Distance)
        .ThenBy(candidate => candidate.Name[0] != word[0])
        .Select(candidate => candidate.Name)
        .FirstOrDefault();

    /// <summary>The number of insertions, deletions, changes and swaps of neighbours between two words.</summary>
    private static int Distance(string left, string right)
    {
        (left, right) = (Beginning(left), Beginning(right));
        var costs = new int[left.Length + 1, right.Length + 1];
        for (var i = 0; i <= left.Length; i++)
        {
            for (var j = 0; j <= right.Length; j++)
            {
                costs[i, j] = i == 0 || j == 0 ? i + j : Math.Min(
                    Math.Min(costs[i - 1, j], costs[i, j - 1]) + 1,
                    costs[i - 1, j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    costs[i, j] = Math.Min(costs[i, j], costs[i - 2, j - 2] + 1);
                }
            }
        }

        return costs[left.Length, right.Length];
    }

    // The distance takes quadratic time and space, and a name may be of any length.
    private static string Beginning(string word) => word[..Math.Min(word.Length, 200)].ToUpperInvariant();
}
