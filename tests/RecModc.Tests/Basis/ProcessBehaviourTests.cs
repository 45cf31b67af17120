using System.Diagnostics;

namespace RecModc.Tests.Basis;

/// <summary>What the Basis does that only the world outside a program can see.</summary>
public sealed class ProcessBehaviourTests(ProcessBehaviourTests.CompiledProgram program)
    : IClassFixture<ProcessBehaviourTests.CompiledProgram>
{
    private const string Source = """
        open TextIO
        fun say text = output (stdOut, text)
        fun pending () = (output (openOut "log", "kept"); OS.Process.atExit (fn () => say "!"); say "buffered")
        fun lines () = case inputLine stdIn of SOME line => (say ("[" ^ line ^ "]"); lines ()) | NONE => ()
        fun showLocal seconds =
          let val date = Date.fromTimeLocal (Time.fromSeconds seconds)
          in say (Date.fmt "%H:%M " date ^ Bool.toString (valOf (Date.isDst date)) ^ " "
                  ^ Time.fmt 0 (Date.toTime date) ^ ";")
          end
        fun attempt f = say ((f () handle OS.SysErr (_, SOME error) => OS.errorName error) ^ ";")
        val () =
          case CommandLine.arguments () of
            "echo" :: arguments => say (String.concatWith "|" (map String.toString arguments))
          | ["exit"] => (pending (); OS.Process.exit (OS.Process.system "exit 3"))
          | ["terminate"] => (pending (); OS.Process.terminate OS.Process.failure)
          | ["raise"] => (pending (); ignore (openIn "absent"))
          | ["lines"] => lines ()
          | ["interleave"] =>
              (print "1"; output (stdErr, "2"); say "3"; ignore (OS.Process.system "printf 4"); say "5")
          | ["full"] =>
              (print "x" handle error as IO.Io _ => output (stdErr, exnMessage error))
          | ["zone"] => app showLocal [1700000000, 1699162200, 1699165800]
          | ["links"] =>
              let open OS.FileSys
              in app attempt
                   [ fn () => readLink "link", fn () => realPath "link", fn () => realPath "link/../file"
                   , fn () => Position.toString (fileSize "link/../file"), fn () => fullPath "loop"
                   , fn () => Bool.toString (isLink "dangling"), fn () => Bool.toString (isDir "dangling")
                   , fn () => (remove "link"; Bool.toString (isDir "outer/inner")) ]
              end
          | _ => raise Fail "unknown test"
        """;

    [Fact]
    public void ArgumentsArriveAsUtf8Bytes() =>
        Assert.Equal(@"a b||\195\169", Run("echo", "a b", "", "é").Succeeded().Output);

    [Theory]
    [InlineData("exit", 3, "buffered!", "kept")]
    [InlineData("raise", 1, "buffered!", "kept")]
    [InlineData("terminate", 1, "", "")]
    public void EveryEndButTerminateRunsTheActionsAndFlushes(string end, int status, string output, string log)
    {
        var outcome = Run(end);
        Assert.Equal((status, output), (outcome.Status, outcome.Output));
        Assert.Equal(log, File.ReadAllText(program.Workspace.PathOf("log")));
    }

    [Fact]
    public void AnUncaughtIoExceptionNamesTheFile() =>
        Assert.Contains("Io: openIn \"absent\" failed with SysErr: ", Run("raise").Error, StringComparison.Ordinal);

    [Fact]
    public void StandardInputIsReadByTheLine() =>
        Assert.Equal("[a\n][\u00ff\n]", Processes.Run(Start("lines"), "a\n\u00ff").Output.ReplaceLineEndings("\n"));

    [SkippableFact]
    public void OutputsThatShareAFileStayInOrder()
    {
        Shell("interleave > both 2>&1");
        Assert.Equal("12345", File.ReadAllText(program.Workspace.PathOf("both")));
    }

    [SkippableFact]
    public void AFailedWriteRaisesIo()
    {
        Skip.IfNot(File.Exists("/dev/full"), "There is no device that is always full.");
        Assert.Matches(@"^Io: output ""<stdout>"" failed with SysErr: .* \[nospc\]$", Shell("full > /dev/full").Error);
    }

    [SkippableTheory]
    [InlineData("full <&- >&-", "<stdout>")]
    [InlineData("full >&-", "<stdout>")]
    [InlineData("lines <&-", "<stdin>")]
    public void AStreamThatWasClosedAtTheStartRaisesIo(string command, string stream) =>
        Assert.Matches($@"Io: \w+ ""{stream}"" failed with SysErr: Bad file", Shell(command).Error);

    [SkippableFact]
    public void AnUncaughtExceptionGivesItsStatusWithStandardErrorClosed() =>
        Assert.Equal(1, Shell("raise 2>&-").Status);

    [SkippableFact]
    public void TheRepeatedHourOfALocalZoneRoundTrips()
    {
        Skip.IfNot(File.Exists("/usr/share/zoneinfo/America/New_York"), "TZ cannot choose a time zone here.");
        var start = Start("zone");
        start.Environment["TZ"] = "America/New_York";
        Assert.Equal(
            "17:13 false 1700000000;01:30 true 1699162200;01:30 false 1699165800;", Processes.Run(start).Output);
    }

    [SkippableFact]
    public void LinksAreFollowedAsTheSystemFollowsThem()
    {
        Skip.If(OperatingSystem.IsWindows(), "Making a link needs a privilege.");
        var workspace = program.Workspace;
        workspace.Write("outer/file", "four");
        Directory.CreateDirectory(workspace.PathOf("outer/inner"));
        File.CreateSymbolicLink(workspace.PathOf("link"), "outer/inner");
        File.CreateSymbolicLink(workspace.PathOf("loop"), "loop");
        File.CreateSymbolicLink(workspace.PathOf("dangling"), "absent");
        Assert.Equal("outer/inner;outer/inner;outer/file;4;loop;true;noent;true;", Run("links").Output);
    }

    private ProcessStartInfo Start(string argument) =>
        new("dotnet", [program.Assembly, argument]) { WorkingDirectory = program.Workspace.Root };

    private Outcome Run(params string[] arguments) => Processes.RunAssembly(program.Assembly, arguments);

    private Outcome Shell(string arguments)
    {
        Skip.If(OperatingSystem.IsWindows(), "The test needs a Unix shell.");
        var command = $"dotnet {Path.GetFileName(program.Assembly)} {arguments}";
        return Processes.Run(new ProcessStartInfo("/bin/sh", ["-c", command])
        {
            WorkingDirectory = program.Workspace.Root,
        });
    }

    public sealed class CompiledProgram : IDisposable
    {
        public CompiledProgram() => Assembly = Workspace.Compile(Source);

        public Workspace Workspace { get; } = new();

        public string Assembly { get; }

        public void Dispose() => Workspace.Dispose();
    }
}
