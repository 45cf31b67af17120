using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace RecModc.MSBuild;

/// <summary>
/// Runs the compiler, and logs each diagnostic whole. MSBuild's own reading of a tool's output would drop the excerpt
/// and the notes, and would take a quoted line such as <c>val error : int</c> for an error.
/// </summary>
public sealed class Recmodc : ToolTask
{
    private static readonly Regex Heading = new(
        @"^(?!\s)(?<file>.*?)(\((?<line>\d+),(?<column>\d+)\))?: "
        + @"(?<kind>error|warning|note) ?(?<id>RM\d+)?: (?<text>.*)");

    private readonly StringBuilder text = new();
    private Match? heading;

    /// <summary>The path of recmodc.dll.</summary>
    [Required]
    public string Compiler { get; set; } = "";

    /// <summary>A file with one of the compiler's arguments on each line.</summary>
    [Required]
    public string ArgumentsFile { get; set; } = "";

    protected override string ToolName => Path.DirectorySeparatorChar == '\\' ? "dotnet.exe" : "dotnet";

    protected override string GenerateFullPathToTool() =>
        Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") is { Length: > 0 } host ? host : ToolName;

    protected override string GenerateCommandLineCommands()
    {
        var command = new CommandLineBuilder();
        command.AppendFileNamesIfNotNull([Compiler, "@" + ArgumentsFile], " ");
        return command.ToString();
    }

    protected override int ExecuteTool(string pathToTool, string responseFileCommands, string commandLineCommands)
    {
        var status = base.ExecuteTool(pathToTool, responseFileCommands, commandLineCommands);
        LogPendingDiagnostic();
        return status;
    }

    protected override void LogEventsFromTextOutput(string singleLine, MessageImportance messageImportance)
    {
        if (Heading.Match(singleLine) is { Success: true } match && match.Groups["kind"].Value != "note")
        {
            LogPendingDiagnostic();
            heading = match;
            text.Clear().Append(match.Groups["text"].Value);
        }
        else if (heading is not null)
        {
            text.AppendLine().Append(singleLine);
        }
        else
        {
            Log.LogMessage(MessageImportance.High, "{0}", singleLine);
        }
    }

    private void LogPendingDiagnostic()
    {
        if (heading?.Groups is not { } parts)
        {
            return;
        }

        int Number(string name) => parts[name].Success ? int.Parse(parts[name].Value, CultureInfo.InvariantCulture) : 0;
        var (id, file, message) = (parts["id"].Value, parts["file"].Value, text.ToString().TrimEnd());
        if (parts["kind"].Value == "error")
        {
            Log.LogError(null, id, null, file, Number("line"), Number("column"), 0, 0, "{0}", message);
        }
        else
        {
            Log.LogWarning(null, id, null, file, Number("line"), Number("column"), 0, 0, "{0}", message);
        }

        heading = null;
    }
}
