using System.Buffers.Binary;
using RecModc.Ir;
using RecModc.Semantics;
using RecModc.Syntax;

namespace RecModc.Units.Interfaces;

/// <summary>Decodes one interface for one compilation, a structure at a time. It trusts nothing in the bytes.</summary>
internal sealed class InterfaceReader
{
    private const int TableStart = InterfaceFormat.FingerprintLength + sizeof(int);

    private readonly UnitInterface unit;
    private readonly InterfaceLoader loader;
    private readonly byte[] bytes;
    private readonly int count;
    private readonly Dictionary<int, object> decoded = [];
    private readonly HashSet<int> decoding = [];
    private readonly Queue<(TypeName Name, int Definition)> definitions = new();
    private bool isDefining;
    private int[] hidden = [];

    public InterfaceReader(UnitInterface unit, InterfaceLoader loader)
    {
        (this.unit, this.loader, bytes) = (unit, loader, unit.ToBytes());
        Require(bytes.Length >= TableStart);
        count = BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(InterfaceFormat.FingerprintLength));
        Require(count > 0 && count <= (bytes.Length - TableStart) / sizeof(int));
    }

    public Env Env { get; private set; } = new();

    public void ReadRoot() => Decode(0, (tag, reader) =>
    {
        Require(tag == EntryTag.Root);
        Env = EnvAt(reader.Read7BitEncodedInt(), "");
        var overloads = Many(reader, () => Numbers(reader, 4));
        hidden = Numbers(reader);
        foreach (var fields in overloads)
        {
            var name = NameAt(fields[0]);
            Require(name.Origin is not null && fields[2] is >= 0 and <= 64);
            var operators = EnvAt(fields[3], InterfaceFormat.OperatorPrefix(name.Origin!.Key));
            loader.Primitives.Overloads[name] = new Overload((OverloadClasses)fields[1], fields[2], operators);
        }

        return Env;
    });

    public TypeName? Find(string key) => key is [InterfaceFormat.HiddenKey, ..]
        ? hidden.Select(NameAt).FirstOrDefault(name => name.Origin?.Key == key)
        : ExportedPaths.Find(Env, key);

    private void Require(bool condition)
    {
        if (!condition)
        {
            throw Damaged(null);
        }
    }

    private InvalidDataException Damaged(Exception? cause) => new($"the interface of `{unit.Name}` is damaged", cause);

    private T Decode<T>(int index, Func<EntryTag, BinaryReader, T> read)
    {
        Require(index >= 0 && index < count && decoding.Add(index));
        var offset = BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(TableStart + (index * sizeof(int))));
        var start = TableStart + (count * sizeof(int)) + (long)offset;
        Require(offset >= 0 && start < bytes.Length);
        using var reader = new BinaryReader(new MemoryStream(bytes, (int)start, bytes.Length - (int)start));
        try
        {
            return read((EntryTag)reader.ReadByte(), reader);
        }
        catch (Exception error) when (error is IOException or FormatException)
        {
            throw Damaged(error);
        }
        finally
        {
            decoding.Remove(index);
        }
    }

    private T Shared<T>(int index, Func<EntryTag, BinaryReader, T> read)
        where T : class =>
        (decoded.GetValueOrDefault(index) ?? (decoded[index] = Decode(index, read))) as T ?? throw Damaged(null);

    private T[] Many<T>(BinaryReader reader, Func<T> read)
    {
        var length = reader.Read7BitEncodedInt();
        Require(length >= 0 && length <= reader.BaseStream.Length);
        var items = new T[length];
        for (var i = 0; i < length; i++)
        {
            items[i] = read();
        }

        return items;
    }

    private int[] Numbers(BinaryReader reader, int atLeast = 0)
    {
        var length = reader.Read7BitEncodedInt();
        Require(length >= atLeast && length <= reader.BaseStream.Length);
        var numbers = new int[length];
        for (var i = 0; i < length; i++)
        {
            numbers[i] = reader.Read7BitEncodedInt();
        }

        return numbers;
    }

    private void ReadTable<T>(BinaryReader reader, Dictionary<string, T> table, Func<string, T> read) => Many(
        reader, () =>
    {
        var name = reader.ReadString();
        table[name] = read(name);
        return name;
    });

    /// <param name="index">The entry.</param>
    /// <param name="prefix">The path under which its components are exported; null inside a signature.</param>
    private Env EnvAt(int index, string? prefix) => new(env => Decode(index, (tag, reader) =>
    {
        Require(tag == EntryTag.Env);
        ReadTable(reader, env.Types, _ =>
        {
            var (function, constructors) =
                (BindingAt(reader.Read7BitEncodedInt()), new Dictionary<string, ValueBinding>());
            ReadTable(reader, constructors, _ => ReadValue(reader, null));
            return new TypeStructure(function, constructors.Count == 0 ? null : constructors);
        });
        ReadTable(reader, env.Values, name => ReadValue(reader, Import(prefix, name, ModuleValue.ValueKey)));
        ReadTable(
            reader, env.Structures, name => EnvAt(Part(reader, index), prefix is null ? null : $"{prefix}{name}."));
        ReadTable(
            reader,
            env.Functors,
            name => FunctorAt(Part(reader, index)).With(Import(prefix, name, ModuleValue.FunctorKey)));
        ReadTable(reader, env.Signatures, _ => ReadSignature(reader, index));
        ReadTable(
            reader, env.Fixities, _ => Numbers(reader, 2) is var n ? new Fixity((Associativity)n[0], n[1]) : default);
        return env;
    }));

    /// <summary>An entry is written after its parts, so no module contains itself.</summary>
    private int Part(BinaryReader reader, int whole)
    {
        var index = reader.Read7BitEncodedInt();
        Require(index < whole);
        return index;
    }

    private ImportAccess? Import(string? prefix, string name, Func<string, string> keyOf) =>
        prefix is null ? null : new ImportAccess(unit.Name, keyOf(prefix + name));

    private ValueBinding ReadValue(BinaryReader reader, Access? access)
    {
        var (scheme, status) = (BindingAt(reader.Read7BitEncodedInt()), (ValueStatus)reader.ReadByte());
        if (status == ValueStatus.Constructor)
        {
            access = loader.Primitives.Env.Values["ref"].Access;
            if (Numbers(reader) is [var family, var tag])
            {
                var constructors = FamilyAt(family).Constructors;
                Require(
                    tag >= 0 && tag < constructors.Length && constructors[tag].HasArgument == scheme.Body is ArrowType);
                access = new ConstructorAccess(constructors[tag]);
            }
        }

        return new ValueBinding(scheme, status, access);
    }

    private DataFamily FamilyAt(int index) => Shared(index, (tag, reader) =>
    {
        Require(tag == EntryTag.Family);
        string[] names = [.. Many(reader, reader.ReadString)];
        return DataFamily.Of(names, Array.ConvertAll(names, _ => reader.ReadBoolean()));
    });

    private Signature ReadSignature(BinaryReader reader, int whole)
    {
        var (names, body) = (Array.ConvertAll(Numbers(reader), NameAt), Part(reader, whole));
        return new Signature(
            names, Decode(body, (tag, _) => tag == EntryTag.Functor) ? FunctorAt(body) : EnvAt(body, null));
    }

    private Functor FunctorAt(int index) => Shared(index, (tag, reader) =>
    {
        Require(tag == EntryTag.Functor);
        var (parameter, result) = (ReadSignature(reader, index), ReadSignature(reader, index));
        var (name, isApplicative, isDefiner) = (reader.ReadString(), reader.ReadBoolean(), reader.ReadBoolean());
        return new Functor(parameter, result)
        {
            ParameterName = name.Length == 0 ? null : name,
            IsApplicative = isApplicative,
            Defines = isDefiner ? Many(reader, reader.ReadString) : null,
        };
    });

    private TypeName NameAt(int index)
    {
        var definition = 0;
        var name = Shared(index, (tag, reader) =>
        {
            var texts = Many(reader, reader.ReadString);
            Require(texts.Length == 2 && tag is EntryTag.OwnName or EntryTag.ForeignName);
            if (tag == EntryTag.ForeignName)
            {
                return loader.Find(unit, new TypeOrigin(texts[0], texts[1]));
            }

            var (kind, fields) = (ReadKind(reader), Numbers(reader, 4));
            Require(fields[0] >= 0 && fields[0] <= kind.Parameters.Length);
            definition = reader.Read7BitEncodedInt();
            return new TypeName(texts[0], kind, (TypeRole)fields[1])
            {
                IndexCount = fields[0],
                Equality = (Equality)fields[2],
                IsUnconfirmed = fields[3] != 0,
                Origin = texts[1].Length == 0 ? null : new TypeOrigin(unit.Name, texts[1]),
            };
        });
        if (definition != 0)
        {
            // A definition may lead back to the type that is being read, so it waits until that is done.
            definitions.Enqueue((name, definition));
        }

        return name;
    }

    private Kind ReadKind(BinaryReader reader) => new(Many(reader, () => ReadKind(reader)));

    private TypeFunction FunctionAt(int index)
    {
        var function = TypeAt(index) as TypeFunction ?? throw Damaged(null);
        if (!isDefining && definitions.Count > 0)
        {
            ReadDefinitions();
        }

        return function;
    }

    private void ReadDefinitions()
    {
        var defined = new List<TypeName>();
        isDefining = true;
        while (definitions.TryDequeue(out var next))
        {
            var (name, index) = next;
            name.Definition = FunctionAt(index);
            Require(name.Kind.Describes(name.Definition.Parameters));
            defined.Add(name);
        }

        // Every later walk relies on a cycle being one that the checker would allow.
        isDefining = false;
        Require(CycleFinder.Find(defined, allowsRecursiveTypes: true) is null);
    }

    /// <summary>A scheme or a type constructor, whose parameters are plain types.</summary>
    private TypeFunction BindingAt(int index)
    {
        var function = FunctionAt(index);
        Require(Array.TrueForAll(function.Parameters, parameter => parameter.Kind.Parameters.Length == 0));
        return function;
    }

    private MlType PlainTypeAt(int index) => TypeAt(index, Kind.Plain);

    private MlType TypeAt(int index, Kind kind)
    {
        var type = TypeAt(index);
        Require(type is TypeFunction { Parameters: [_, ..] parameters }
            ? kind.Describes(parameters)
            : type is not TypeFunction && kind.Parameters.Length == 0);
        return type;
    }

    private MlType TypeAt(int index) => Shared<MlType>(index, (tag, reader) =>
    {
        switch (tag)
        {
            case EntryTag.NamedType:
                var numbers = Numbers(reader, 1);
                var name = NameAt(numbers[0]);
                Require(name.Kind.Parameters.Length == numbers.Length - 1);
                var arguments = new MlType[numbers.Length - 1];
                for (var i = 0; i < arguments.Length; i++)
                {
                    arguments[i] = TypeAt(numbers[i + 1], name.Kind.Parameters[i]);
                }

                return name.Apply(arguments);
            case EntryTag.ArrowType:
                var parts = Numbers(reader, 2);
                return new ArrowType(PlainTypeAt(parts[0]), PlainTypeAt(parts[1]));
            case EntryTag.ProductType:
                var (labels, fields) = (Many(reader, reader.ReadString), Numbers(reader));
                Require(labels.Length == fields.Length);
                return ProductType.Record(labels, Array.ConvertAll(fields, PlainTypeAt));
            case EntryTag.TypeFunction:
                var members = Numbers(reader, 1);
                return new TypeFunction(Array.ConvertAll(members[1..], NameAt), PlainTypeAt(members[0]));
            default:
                Require(tag == EntryTag.PackageType);
                var text = reader.ReadString();
                return new PackageType(ReadSignature(reader, index), text);
        }
    });
}
