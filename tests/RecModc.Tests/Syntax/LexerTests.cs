using System.Globalization;
using System.Numerics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Tests.Syntax;

public sealed class LexerTests
{
    [Theory]
    [InlineData("x-~1", "x -~ 1")]
    [InlineData("x- ~1", "x - ~1")]
    [InlineData("A.B.+ A.*c", "A.B.+ A.* c")]
    [InlineData("(op*)", "( op * )")]
    [InlineData("a(* b (* c *) \" *)d", "a d")]
    [InlineData("a(*)b*)c", "a c")]
    [InlineData("0x 0w 0wx ~0w1 0wxG", "0 x 0 w 0 wx ~0 w1 0 wxG")]
    [InlineData("1e 1e~ 1.5e3x 0x1.5", "1 e 1 e ~ 1.5e3 x 0x1 5")]
    [InlineData("1_000 0b1", "1 _ 000 0 b1")]
    [InlineData("#1#a#\"c\"#[", "# 1 # a #\"c\" #[")]
    [InlineData("''a'b x'_1 _y", "''a'b x'_1 _ y")]
    [InlineData("a\u00a0b\fc\u200bd\x1a", "a b c d")]
    public void EachTokenIsAsLongAsItCanBe(string text, string expected) =>
        Assert.Equal(expected, string.Join(' ', Tokens(text, Extensions.None).Select(token => token.Text)));

    [Theory]
    [InlineData("a (*) b *) c\nd", "a d")]
    [InlineData("a (* (*) *) \n *) b", "a b")]
    [InlineData("a (*) no last newline", "a")]
    public void ALineCommentEndsWithItsLine(string text, string expected) =>
        Assert.Equal(expected, string.Join(' ', Tokens(text, Extensions.All).Select(token => token.Text)));

    [Theory]
    [InlineData("007", "7")]
    [InlineData("~0x1F", "-31")]
    [InlineData("0xFFFFFFFFFFFFFFFF", "18446744073709551615")]
    [InlineData("~123456789012345678901234567890", "-123456789012345678901234567890")]
    [InlineData("1__000_000", "1000000")]
    [InlineData("0b1111_1111_1111_1111", "65535")]
    [InlineData("0w12", "12")]
    [InlineData("0wxff", "255")]
    [InlineData("0wb101", "5")]
    public void IntegersAndWordsHaveTheirValues(string text, string expected)
    {
        var value = BigInteger.Parse(expected, CultureInfo.InvariantCulture);

        Assert.Equal(text.Contains('w') ? new WordLiteral(value) : new IntLiteral(value), LiteralOf(text));
    }

    [Theory]
    [InlineData("~1.5E~3", "-1.5e-3")]
    [InlineData("3e10", "3e10")]
    [InlineData("1_0.0_1", "10.01")]
    public void RealsAreSpeltAsDotNetReadsThem(string text, string expected) =>
        Assert.Equal(new RealLiteral(expected), LiteralOf(text));

    [Theory]
    [InlineData(@"\a\b\t\n\v\f\r\""\\", "\a\b\t\n\v\f\r\"\\")]
    [InlineData(@"\^@\^_\065\255\u0041\U00000042", "\0\u001fA\u00ffAB")]
    [InlineData("a\\ \r\n\t\\b", "ab")]
    [InlineData("a\tb (* c", "a\tb (* c")]
    [InlineData("é😀", "\u00c3\u00a9\u00f0\u009f\u0098\u0080")]
    public void AStringHoldsBytes(string text, string expected) =>
        Assert.Equal(new StringLiteral(expected), LiteralOf($"\"{text}\""));

    [Fact]
    public void ACharacterMayHaveAGap() => Assert.Equal(new CharLiteral('\n'), LiteralOf("#\"\\ \\\\n\""));

    [Fact]
    public void EveryReservedWordIsSpeltAsItIsNamed() => Assert.All(
        Enum.GetValues<TokenKind>().Where(ReservedWords.IsWord),
        kind => Assert.Equal(kind.ToString(), ReservedWords.Spelling(kind), ignoreCase: true));

    private static Literal? LiteralOf(string text) => Assert.Single(Tokens(text, Extensions.All)).Literal;

    private static IEnumerable<Token> Tokens(string text, Extensions extensions)
    {
        var lexer = new Lexer(new SourceFile("a.sml", text), extensions, new SyntaxErrors(new DiagnosticBag()));
        for (var token = lexer.NextToken(); !token.AtEnd; token = token.Next)
        {
            yield return token;
        }
    }
}
