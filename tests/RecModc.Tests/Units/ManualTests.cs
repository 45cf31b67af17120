using System.Diagnostics;
using System.Text.RegularExpressions;

namespace RecModc.Tests.Units;

public sealed partial class ManualTests
{
    [Fact]
    public void TheCommandsOfThePageOnUnitsWorkInTheExampleFolder()
    {
        using var workspace = new Workspace();
        var folder = workspace.Copy("examples/Units");
        var page = File.ReadAllText(Repository.PathOf("docs/units.md")).ReplaceLineEndings("\n");

        var commands = Command().Matches(page);

        Assert.Contains(commands, command => command.Groups["output"].Value == "42\n");
        foreach (Match command in commands)
        {
            var words = command.Groups["arguments"].Value.Split(' ');
            string[] arguments = command.Groups["program"].Value == "recmodc" ? [Recmodc.Assembly, .. words] : words;
            var outcome = Processes.Run(new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder });
            Assert.Equal((0, ""), (outcome.Status, outcome.Error));
            if (command.Groups["output"].Value is [_, ..] shown)
            {
                Assert.Equal(shown, outcome.Output.ReplaceLineEndings("\n"));
            }
        }
    }

    [GeneratedRegex(
        @"^\$ (?<program>recmodc|dotnet) (?<arguments>.*)\n(?<output>([^$`].*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Command();
}
