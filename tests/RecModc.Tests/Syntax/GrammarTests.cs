using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Tests.Syntax;

public sealed class GrammarTests
{
    [Theory]
    [InlineData("f x y + g z * 2", "op + ((f x) y, op * (g z, 2))")]
    [InlineData("a - b - c :: d @ e", "((a - b) - c) :: (d @ e)")]
    [InlineData("a A.+ b", "(a A.+) b")]
    [InlineData("a orelse b andalso c : t", "a orelse (b andalso (c : t))")]
    [InlineData("a orelse b handle E => c orelse d", "(a orelse b) handle E => (c orelse d)")]
    [InlineData("a andalso if b then c else d orelse e", "a andalso (if b then c else (d orelse e))")]
    [InlineData("if a then b else c handle E => d", "if a then b else (c handle E => d)")]
    [InlineData("raise a : t handle E => b", "raise ((a : t) handle E => b)")]
    [InlineData("fn a => case b of C => d | E => f", "fn a => (case b of C => d | E => f)")]
    [InlineData("while a do b; c", "(while a do b); c")]
    [InlineData("let in a; b end", "let in (a; b) end")]
    [InlineData("f #a r", "(f (#a)) r")]
    [InlineData("fn x as y :: z : t => 1", "fn (x as ((y :: z) : t)) => 1")]
    [InlineData("fn C a :: b as c => 1", "fn ((C a) :: (b as c)) => 1")]
    [InlineData("fn {a, b : t, c : u as p, ...} => 1", "fn {a = a, b = b : t, c = c : u as p, ...} => 1")]
    [InlineData("x : a * b c d -> e -> f", "x : (a * ((b c) d)) -> (e -> f)")]
    [InlineData("(_import \"A.B\" : a -> b;) 1", "(_import \"A.B\" : a -> b) 1")]
    public void AnExpressionGroupsAsTheDefinitionSays(string text, string bracketed) =>
        Assert.Equal(Parsed.ShapeOf($"val x = ({bracketed})"), Parsed.ShapeOf($"val x = ({text})"));

    [Theory]
    [InlineData("f 1; g 2", "val it = f 1; val it = g 2")]
    [InlineData("val a = 1 and rec f = g and h = i", "val a = 1 and rec rec f = g and rec h = i")]
    [InlineData("fun a + b = 1", "fun op + (a, b) = 1")]
    [InlineData("fun (a + b) c : t = 1", "fun op + (a, b) c : t = 1")]
    [InlineData("fun (a :: b) @ c = 1", "fun op @ (a :: b, c) = 1")]
    [InlineData("fun f _prim _import = 1", "fun f _ prim _ import = 1")]
    [InlineData("infix x = *", "infix 0 x = *")]
    [InlineData("structure A :> S = B : T", "structure A = (B : T) :> S")]
    [InlineData("structure A = F (val x = 1) ()", "structure A = (F (struct val x = 1 end)) (struct end)")]
    [InlineData("structure A = rec (X : S) F X : T", "structure A = rec (X : S) ((F (X)) : T)")]
    [InlineData("structure A = seal rec (X : S) B", "structure A = seal (rec (X : S) B)")]
    [InlineData("structure A = B functor F = G", "structure A = (B) functor F = (G)")]
    [InlineData("functor F (X : S) Y : T : U = B", "functor F = functor (X : S) => functor Y : T => (B : U)")]
    [InlineData("functor F for : S for for.A = B", "functor F = functor for : S for for.A => B")]
    [InlineData(
        "signature S = T where type a = b and type c = d and U = V",
        "signature S = (T where type a = b) where type c = d and U = V")]
    [InlineData(
        "signature S = functor (X : A) -> rec (Y) B where type t = u",
        "signature S = functor (X : A) -> (rec (Y) (B where type t = u))")]
    [InlineData(
        "signature S = sig functor F (X : A) : B; end", "signature S = sig functor F : functor (X : A) -> B end")]
    [InlineData("type t = X.u where X = F (A) * v", "type t = (X.u where X = F (A)) * v")]
    [InlineData(
        "datatype t = datatype X.t where X = F (A)", "local structure X = F (A) in datatype t = datatype X.t end")]
    public void ADerivedFormIsItsExpansion(string text, string expansion) =>
        Assert.Equal(Parsed.ShapeOf(expansion), Parsed.ShapeOf(text));

    [Theory]
    [InlineData("DoDecls", "do f ()", "val () = f ()")]
    [InlineData("OptBar", "datatype t = | A | B", "datatype t = A | B")]
    [InlineData("OptBar", "fun | f x = fn | y => 1", "fun f x = fn y => 1")]
    [InlineData("OptSemicolon", "val x = let in (a; b;); end", "val x = let in (a; b) end")]
    [InlineData("OrPats", "val x as A | B y : t = z", "val ((x as A) | (B y : t)) = z")]
    [InlineData("RecordPunExps", "val r = {a, b : t, c = 1}", "val r = {a = a, b = b : t, c = 1}")]
    [InlineData("SigWithtype", "signature S = sig datatype t = A of u withtype u = t end", null)]
    [InlineData("VectorExps", "val v = f #[1, 2]", "val v = f (#[1, 2])")]
    [InlineData("VectorPats", "fun f #[a, b] = 1", "fun f (#[a, b]) = 1")]
    [InlineData("ExtendedNumConsts", "val n = 1_000", "val n = 1000")]
    [InlineData("ExtendedTextConsts", "val s = \"\\U00000041\"", "val s = \"A\"")]
    [InlineData("LineComments", "val x = 1 (*) one", "val x = 1")]
    public void AnExtensionNeedsItsOwnAnnotation(string name, string text, string? expansion)
    {
        var extension = Enum.Parse<Extensions>(name);

        Assert.Equal(Parsed.ShapeOf(expansion ?? text, Extensions.All), Parsed.ShapeOf(text, extension));
        Assert.Contains($"ann \"allow{name} true\"", new Parsed(text, Extensions.All & ~extension).Messages);
    }

    [Theory]
    [InlineData("val r = {a = 1, b = 2, a = 3}", "(1,24): error RM0204: the label `a` appears twice")]
    [InlineData("val {a, a = b} = r", "(1,9): error RM0204: the label `a`")]
    [InlineData("type t = {1 : a, 1 : b}", "(1,18): error RM0204: the label `1`")]
    [InlineData("type ('a, 'a) t = u", "(1,11): error RM0204: the type variable `'a`")]
    [InlineData("datatype t = A and u = A", "(1,24): error RM0204: the constructor `A`")]
    [InlineData("datatype t = A and t = B", "(1,20): error RM0204: the type `t`")]
    [InlineData("exception E and E", "(1,17): error RM0204: the exception `E`")]
    [InlineData("functor F () = A and F () = B", "(1,22): error RM0204: the functor `F`")]
    [InlineData("structure rec A : S = B and A : S = C", "(1,29): error RM0204: the structure `A`")]
    [InlineData("signature S = sig val x : a and x : b end", "(1,33): error RM0204: the value `x`")]
    [InlineData("signature S = sig val nil : a end", "(1,23): error RM0204: `nil` is built in")]
    [InlineData("datatype t = op :: of u", "(1,17): error RM0204: `::` is built in")]
    [InlineData("val rec (ref : t) = f", "(1,10): error RM0204: `ref` is built in")]
    [InlineData("exception it", "(1,11): error RM0204: `it` cannot be")]
    [InlineData("val 1.0 = x", "(1,5): error RM0204: a real constant")]
    [InlineData("val op = = x", "(1,8): error RM0101: `=` cannot be bound")]
    [InlineData("val C x as y = z", "(1,9): error RM0101: only a variable")]
    [InlineData("val {..., a} = z", "(1,9): error RM0101: `...` must come last")]
    [InlineData("val x = #0 r", "(1,10): error RM0101: expected a label")]
    [InlineData("val x = {01 = r}", "(1,10): error RM0101: expected a label")]
    [InlineData("infix 10 x", "(1,7): error RM0101: expected a precedence")]
    [InlineData("type t = (a, b)", "(1,16): error RM0101: expected a type name")]
    [InlineData("datatype 'a t = datatype u", "(1,17): error RM0101: expected a name")]
    [InlineData("signature S = sig eqtype t = u end", "(1,28): error RM0101: expected a specification")]
    [InlineData("signature S = sig sharing type t end", "(1,34): error RM0101: expected `=`")]
    [InlineData("f 1 val x = 2", "(1,5): error RM0101: expected `;`")]
    [InlineData("val x = A.end", "(1,11): error RM0101: `end` is reserved")]
    [InlineData("val c = #\"ab\"", "(1,9): error RM0101: a character constant holds exactly one")]
    [InlineData("val c = #\"é\"", "(1,9): error RM0101: a char holds one byte")]
    [InlineData("val s = \"\\256\"", "(1,10): error RM0206: the character code 256")]
    [InlineData("val s = \"\\12\"", "(1,10): error RM0101: this escape needs 3 decimal digits")]
    [InlineData("val s = \"\\ x\"", "(1,10): error RM0101: this gap")]
    public void ARestrictionIsOneErrorAtItsPlace(string text, string expected)
    {
        var parsed = new Parsed(text);

        Assert.StartsWith("a.sml" + expected, parsed.Messages);
        Assert.Single(parsed.Bag.Items);
    }

    [Theory]
    [InlineData("val x = a + * b", "the infix `*` has no left operand")]
    [InlineData("val x = a +", "the infix `+` has no right operand")]
    [InlineData("val x = a :: b << c", "`::` and `<<` have the same precedence")]
    [InlineData("val C a b = x", "a constructor in a pattern takes one argument")]
    [InlineData("val (a, b) c = x", "only a constructor can be applied")]
    [InlineData("fun f x :: y = 1", "`::` is infix: an argument that uses it needs brackets")]
    [InlineData("fun + (a, b) = 1", "`+` is infix: write `op +`")]
    [InlineData("fun f = 1", "expected an argument after `f`")]
    [InlineData("fun (f) x = 1", "expected the name of the function")]
    [InlineData("fun A.f x = 1", "a function's name cannot have a dot")]
    [InlineData("fun a :: b = 1", "`::` is built in")]
    public void AMisusedInfixIsExplained(string text, string expected) =>
        Assert.StartsWith(expected, Assert.Throws<CompileException>(() => Parsed.ShapeOf(text)).Message);

    [Fact]
    public void ReadingStopsAfterTooManyErrors()
    {
        var parsed = new Parsed(string.Concat(Enumerable.Repeat("val = 1\n", 1000)));

        Assert.Equal(Limits.SyntaxErrors + 1, parsed.Bag.Items.Count);
        Assert.Equal(DiagnosticCode.Limit, parsed.Bag.Items[^1].Code);
    }
}
