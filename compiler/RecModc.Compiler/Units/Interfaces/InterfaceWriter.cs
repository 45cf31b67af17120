using System.Security.Cryptography;
using RecModc.Ir;
using RecModc.Semantics;

namespace RecModc.Units.Interfaces;

/// <summary>
/// Encodes a unit's environment. Equal entries are stored once, and nothing of the source's layout is kept.
/// </summary>
internal sealed class InterfaceWriter
{
    /// <summary>How many abbreviations a fingerprint looks through, as they can double at each step.</summary>
    private const int MaxExpansions = 200_000;

    private readonly string unit;

    /// <summary>It writes the form that is fingerprinted: sorted, and without what only helps to print it.</summary>
    private readonly bool isCanonical;
    private readonly HashSet<TypeName> expanding = [];
    private readonly Dictionary<TypeName, string> paths;
    private readonly List<byte[]> entries = [];
    private readonly Dictionary<string, int> interned = [];
    private readonly Dictionary<TypeName, int> names = [];
    private readonly List<TypeName> hidden = [];
    private readonly Dictionary<DataFamily, int> families = [];
    private Dictionary<MlType, int> types = [];
    private int expansions;

    /// <summary>Inside another binder, variables cannot be shared between schemes.</summary>
    private bool isNested;

    private InterfaceWriter(string unit, Dictionary<TypeName, string> paths, bool isCanonical) =>
        (this.unit, this.paths, this.isCanonical) = (unit, paths, isCanonical);

    /// <summary>Also gives each of the unit's own names the origin by which later units will refer to it.</summary>
    public static byte[] Write(string unit, Env env, IReadOnlyDictionary<TypeName, Overload> overloads)
    {
        var paths = ExportedPaths.Of(env);
        var canonical = new InterfaceWriter(unit, paths, isCanonical: true).Encode(env, overloads);
        var fingerprint = SHA256.HashData(canonical)[..InterfaceFormat.FingerprintLength];
        return [.. fingerprint, .. new InterfaceWriter(unit, paths, isCanonical: false).Encode(env, overloads)];
    }

    private static byte[] Bytes(EntryTag tag, Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write((byte)tag);
        write(writer);
        return stream.ToArray();
    }

    private static void WriteAll(BinaryWriter writer, IEnumerable<int> numbers)
    {
        var all = numbers.ToList();
        writer.Write7BitEncodedInt(all.Count);
        all.ForEach(writer.Write7BitEncodedInt);
    }

    private static void WriteAll(BinaryWriter writer, IReadOnlyList<string> texts)
    {
        writer.Write7BitEncodedInt(texts.Count);
        texts.ToList().ForEach(writer.Write);
    }

    private static void Write(BinaryWriter writer, Kind kind)
    {
        writer.Write7BitEncodedInt(kind.Parameters.Length);
        Array.ForEach(kind.Parameters, parameter => Write(writer, parameter));
    }

    private byte[] Encode(Env env, IReadOnlyDictionary<TypeName, Overload> overloads)
    {
        Reserve();
        entries[0] = Bytes(EntryTag.Root, writer =>
        {
            writer.Write7BitEncodedInt(Add(env));
            writer.Write7BitEncodedInt(overloads.Count);
            foreach (var (name, overload) in overloads)
            {
                WriteAll(writer, [Add(name), (int)overload.Class, overload.Bits, Add(overload.Operators)]);
            }

            WriteAll(writer, hidden.Select(Add));
        });
        using var stream = new MemoryStream();
        using var output = new BinaryWriter(stream);
        output.Write(entries.Count);
        var offset = 0;
        foreach (var entry in entries)
        {
            output.Write(offset);
            offset += entry.Length;
        }

        entries.ForEach(output.Write);
        return stream.ToArray();
    }

    private int Reserve()
    {
        entries.Add([]);
        return entries.Count - 1;
    }

    private int Intern(EntryTag tag, Action<BinaryWriter> write, int distinction = 0)
    {
        var bytes = Bytes(tag, write);
        var key = $"{distinction} {Convert.ToBase64String(bytes)}";
        if (!interned.TryGetValue(key, out var index))
        {
            entries[interned[key] = index = Reserve()] = bytes;
        }

        return index;
    }

    private void WriteTable<T>(BinaryWriter writer, IReadOnlyDictionary<string, T> table, Action<T> write)
    {
        writer.Write7BitEncodedInt(table.Count);
        foreach (var name in isCanonical ? ModuleValue.Sorted(table) : table.Keys)
        {
            writer.Write(name);
            write(table[name]);
        }
    }

    private int Add(Module module) => module is Functor functor ? Add(functor) : Add((Env)module);

    private int Add(Env env) => Intern(EntryTag.Env, writer =>
    {
        WriteTable(writer, env.Types, type =>
        {
            writer.Write7BitEncodedInt(AddBinding(type.Function));
            WriteTable(
                writer, type.Constructors ?? new Dictionary<string, ValueBinding>(), value => Write(writer, value));
        });
        WriteTable(writer, env.Values, value => Write(writer, value));
        WriteTable(writer, env.Structures, inner => writer.Write7BitEncodedInt(Add(inner)));
        WriteTable(writer, env.Functors, inner => writer.Write7BitEncodedInt(Add(inner)));
        WriteTable(writer, env.Signatures, signature => Write(writer, signature));
        WriteTable(writer, env.Fixities, fixity => WriteAll(writer, [(int)fixity.Associativity, fixity.Precedence]));
    });

    private int Add(Functor functor) => Intern(EntryTag.Functor, writer =>
    {
        Write(writer, functor.Parameter);
        Write(writer, functor.Result);
        writer.Write(isCanonical ? "" : functor.ParameterName ?? "");
        writer.Write(functor.IsApplicative);
        writer.Write(functor.Defines is not null);
        WriteAll(writer, functor.Defines ?? []);
    });

    /// <summary>
    /// A bound name is stored only if it is still mentioned, as the others belong to the implementation.
    /// </summary>
    private void Write(BinaryWriter writer, Signature signature)
    {
        var mentioned = FreeNames.Of(new PackageType(new Signature([], signature.Body), "")).ToHashSet();
        var bound = signature.Names.Where(mentioned.Contains).ToList();
        bound.ForEach(name => AddOwn(name, key: ""));
        WriteAll(writer, bound.Select(Add));
        writer.Write7BitEncodedInt(Add(signature.Body));
    }

    private void Write(BinaryWriter writer, ValueBinding value)
    {
        writer.Write7BitEncodedInt(AddBinding(value.Scheme));
        writer.Write((byte)value.Status);
        if (value.Status == ValueStatus.Constructor)
        {
            // The one constructor without a family is `ref`.
            var constructor = (value.Access as ConstructorAccess)?.Constructor;
            WriteAll(writer, constructor is null ? [] : [Add(constructor.Family), constructor.Tag]);
        }
    }

    private int Add(DataFamily family) => families.TryGetValue(family, out var index)
        ? index
        : families[family] = Intern(EntryTag.Family, writer =>
        {
            WriteAll(writer, [.. family.Constructors.Select(constructor => constructor.Name)]);
            Array.ForEach(family.Constructors, constructor => writer.Write(constructor.HasArgument));
        });

    private int Add(TypeName name)
    {
        if (names.TryGetValue(name, out var index))
        {
            return index;
        }

        if (name.Definition is not null)
        {
            return AddOwn(name, key: "");
        }

        name.Origin ??=
            new TypeOrigin(unit, paths.GetValueOrDefault(name) ?? $"{InterfaceFormat.HiddenKey}{hidden.Count}");
        var (owner, key) = name.Origin;
        if (owner != unit || owner.Length == 0)
        {
            return names[name] = Intern(EntryTag.ForeignName, writer => WriteAll(writer, [owner, key]));
        }

        hidden.AddRange(key[0] == InterfaceFormat.HiddenKey ? [name] : []);
        return AddOwn(name, key);
    }

    private int AddOwn(TypeName name, string key)
    {
        if (!names.TryGetValue(name, out var index))
        {
            names[name] = index = Reserve();
            var path = key is [not InterfaceFormat.HiddenKey, ..] ? key : isCanonical ? "" : name.Path;
            entries[index] = Bytes(EntryTag.OwnName, writer => WriteName(writer, name, path, key));
        }

        return index;
    }

    private void WriteName(BinaryWriter writer, TypeName name, string path, string key)
    {
        WriteAll(writer, [path, key]);
        Write(writer, name.Kind);
        WriteAll(writer, [name.IndexCount, (int)name.Role, (int)name.Equality, name.IsUnconfirmed ? 1 : 0]);
        writer.Write7BitEncodedInt(name.Definition is null ? 0 : AddBinding(name.Definition));
    }

    /// <summary>
    /// A scheme or a type function. Its variables are told by position, so that equal schemes are one entry.
    /// </summary>
    private int AddBinding(TypeFunction function)
    {
        var outer = types;
        types = [];
        var index = Add(function, sharesVariables: !isNested);
        types = outer;
        return index;
    }

    private int Add(TypeFunction function, bool sharesVariables)
    {
        var parameters = function.Parameters.Select((name, position) => names[name] = Intern(
            EntryTag.OwnName,
            writer => WriteName(writer, name, name.Equality == Equality.Never ? "'" : "''", ""),
            sharesVariables ? position : -entries.Count)).ToList();
        return Intern(EntryTag.TypeFunction, writer => WriteAll(writer, [Add(function.Body), .. parameters]));
    }

    private int Add(MlType type)
    {
        // A name that only renames another was a step of solving, which a client need not see.
        type = type.Resolved;
        while (type
            is NamedType { Name: { Role: TypeRole.Abstract or TypeRole.Datatype, Definition: { } definition } } alias
            && !alias.Name.IsUnconfirmed && definition.Renamed() is not null)
        {
            type = alias.Expand().Resolved;
        }

        return types.TryGetValue(type, out var index) ? index : types[type] = type switch
        {
            NamedType { Name: { Role: TypeRole.Abbreviation, Definition: not null } } abbreviation
                when isCanonical && expansions++ < MaxExpansions && expanding.Add(abbreviation.Name) =>
                AddExpansion(abbreviation),
            NamedType named =>
                Intern(EntryTag.NamedType, w => WriteAll(w, [Add(named.Name), .. named.Arguments.Select(Add)])),
            ArrowType => Intern(EntryTag.ArrowType, writer => WriteAll(writer, type.Parts.Select(Add))),
            ProductType product => Intern(EntryTag.ProductType, writer =>
            {
                WriteAll(writer, product.Labels);
                WriteAll(writer, product.Fields.Select(Add));
            }),
            _ => AddNested(type),
        };
    }

    private int AddExpansion(NamedType abbreviation)
    {
        var index = Add(abbreviation.Expand());
        expanding.Remove(abbreviation.Name);
        return index;
    }

    private int AddNested(MlType type)
    {
        var wasNested = isNested;
        isNested = true;
        var index = type is not PackageType package
            ? Add((TypeFunction)type, sharesVariables: false)
            : Intern(EntryTag.PackageType, writer =>
            {
                writer.Write(isCanonical ? "" : package.Text);
                Write(writer, package.Signature);
            });
        isNested = wasNested;
        return index;
    }
}
