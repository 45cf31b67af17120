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
        type 'a pair = 'a * 'a
        datatype 'a nest = One of 'a | Two of 'a pair nest
        exception Stop of string
        functor Box E : sig type t end :> sig type box val put : E.t -> box end =
          struct type box = E.t fun put x = x end
        functor Apply (F : functor (N : NUM) -> sig val two : N.t end) (N : NUM) = F (N)
        val package = [structure struct val cube = _import "System.Math.Cbrt" : real -> real end
          as sig val cube : real -> real end]
        """;

    private const string Client = """
        structure N = Apply (Twice) (type t = int val zero = 0 fun next n = n + 1 exception Bad of {at : int})
        structure B = Box (type t = real nest)
        structure P as sig val cube : real -> real end = package
        val _ = B.put (case Two (One (P.cube 8.0, 1.0)) of One _ => raise Stop "" | two => two)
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
