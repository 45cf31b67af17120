namespace RecModc.Syntax;

/// <summary>Successor ML's extensions. MLton's annotation for each is its name after <c>allow</c>.</summary>
[Flags]
internal enum Extensions
{
    None = 0,
    DoDecls = 1 << 0,
    ExtendedNumConsts = 1 << 1,
    ExtendedTextConsts = 1 << 2,
    LineComments = 1 << 3,
    OptBar = 1 << 4,
    OptSemicolon = 1 << 5,
    OrPats = 1 << 6,
    RecordPunExps = 1 << 7,
    SigWithtype = 1 << 8,
    VectorExps = 1 << 9,
    VectorPats = 1 << 10,
    All = (1 << 11) - 1,
}
