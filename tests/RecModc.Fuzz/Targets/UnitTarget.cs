using RecModc.Driver;
using RecModc.Runtime.Linking;

namespace RecModc.Fuzz;

/// <summary>Shows a mutated unit or plain .NET assembly, and links a program with it.</summary>
internal sealed class UnitTarget(string scratch) : Target
{
    /// <summary>The mark, version, length and checksum, and about how long the header after them is.</summary>
    private const int SealedPrefix = 24, HeaderLength = 64;

    private const string Library = """
        infix 5 +++
        signature NUM = sig eqtype t val zero : t val next : t -> t exception Bad of {at : int} end
        structure rec Even :> sig datatype t = Zero | Next of Odd.t val size : t -> int end = struct
          datatype t = Zero | Next of Odd.t
          fun size Zero = 0 | size (Next n) = 1 + Odd.size n
        end
        and Odd :> sig datatype t = Next of Even.t val size : t -> int end = struct
          datatype t = Next of Even.t
          fun size (Next n) = 1 + Even.size n
        end
        functor Twice (N : NUM) = struct val two = N.next (N.next N.zero) handle N.Bad {at} => N.zero end
        fun xs +++ ys = foldr op :: ys xs
        val count = ref 1.5
        """;

    private const string Client = """
        structure N = Twice (type t = int val zero = 0 fun next n = n + 1 exception Bad of {at : int})
        val () = print (Int.toString (length ([N.two] +++ [Odd.size (Odd.Next Even.Zero)]) + floor (!count)))
        """;

    private readonly string unit = Path.Combine(scratch, "Library.dll");

    public override IEnumerable<byte[]> Seeds()
    {
        Recmodc.Run("-c", Write("Library.sml", Library), "-o", unit).Succeeded();
        Recmodc.Run("check", Write("Client.sml", Client), "-r", unit).Succeeded();
        return [File.ReadAllBytes(unit), File.ReadAllBytes(typeof(Outcome).Assembly.Location)];
    }

    /// <summary>Most changes are to one section, and mend the checksum, which would otherwise refuse them.</summary>
    public override byte[] Mutate(byte[] input, byte[] other, Random random)
    {
        if (random.Next(8) == 0 || ContentsOf(input) is not { } contents)
        {
            return Mutations.OfBytes(input, other, random);
        }

        var (declarations, ir) = (contents.Interface, contents.Ir);
        var file = random.Next(2) == 0
            ? new UnitContents(contents.Header, Mutations.OfBytes(declarations, declarations, random), ir).ToBytes()
            : new UnitContents(contents.Header, declarations, Mutations.OfBytes(ir, ir, random)).ToBytes();
        if (random.Next(8) == 0)
        {
            file[random.Next(SealedPrefix, SealedPrefix + HeaderLength)] = (byte)random.Next(256);
        }

        UnitContents.Seal(file);
        return file;
    }

    public override void Run(byte[] input)
    {
        File.WriteAllBytes(unit, input);
        Compiler.Show(unit, new CompilerOptions());
        Compiler.Compile(new CompilerOptions
        {
            Sources = [Write("Client.sml", Client)],
            References = [unit],
            Output = Path.Combine(scratch, "Client.dll"),
        });
    }

    private static UnitContents? ContentsOf(byte[] file)
    {
        try
        {
            return UnitContents.FromFile("Library.dll", file);
        }
        catch (BadUnitException)
        {
            return null;
        }
    }

    private string Write(string name, string text)
    {
        File.WriteAllText(Path.Combine(scratch, name), text);
        return Path.Combine(scratch, name);
    }
}
