using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using RecModc.Ir;
using RecModc.Passes.Linking;
using RecModc.Runtime.Linking;

namespace RecModc.Units;

/// <summary>The metadata of a .NET assembly whose static methods <c>_import</c> can name.</summary>
internal sealed class ForeignAssembly
{
    private readonly PEReader image;
    private readonly MetadataReader metadata;

    private ForeignAssembly(string path, PEReader image)
    {
        (Path, this.image) = (path, image);
        metadata = image.GetMetadataReader();
        var name = metadata.GetAssemblyDefinition().GetAssemblyName();
        (Name, FullName) = (name.Name!, name.FullName);
    }

    public string Path { get; }

    public string Name { get; }

    public string FullName { get; }

    /// <summary>The simple names of the assemblies that it refers to.</summary>
    public IEnumerable<string> Needs => metadata.AssemblyReferences.Select(NameOf);

    /// <summary>Reads a file that was named with <c>-r</c> and is not a unit.</summary>
    public static ForeignAssembly FromReference(string path, byte[] file)
    {
        try
        {
            var image = new PEReader(ImmutableCollectionsMarshal.AsImmutableArray(file));
            if (!image.HasMetadata || !image.GetMetadataReader().IsAssembly
                || image.PEHeaders.SectionHeaders.Any(s => (long)s.PointerToRawData + s.SizeOfRawData > file.Length))
            {
                throw BadUnitException.NotAUnit(path);
            }

            var assembly = new ForeignAssembly(path, image);
            return !UnitHeader.IsValidName(assembly.Name) ? throw BadUnitException.NotAUnit(path)
                : assembly.IsProgram
                    ? throw new BadUnitException($"{path} is a program, not a unit; build it with `recmodc -c`")
                : assembly.HasUnitResource ? throw BadUnitException.Damaged(path, "its header is malformed")
                : assembly;
        }
        catch (Exception exception) when (IsMalformed(exception))
        {
            throw BadUnitException.NotAUnit(path);
        }
    }

    /// <summary>Reads only the metadata of an installed file. Gives null for a native library.</summary>
    public static ForeignAssembly? FromInstalled(string path)
    {
        using var file = File.OpenRead(path);
        var image = new PEReader(file, PEStreamOptions.PrefetchMetadata | PEStreamOptions.LeaveOpen);
        return image.HasMetadata ? new ForeignAssembly(path, image) : null;
    }

    /// <summary>Whether the metadata reader threw this because of the bytes that it was given.</summary>
    public static bool IsMalformed(Exception exception) =>
        exception is BadImageFormatException or OverflowException or ArgumentException or InvalidOperationException
            or System.Security.SecurityException;

    /// <summary>The assembly to which it forwards a type, if it does.</summary>
    public string? ForwarderOf(string space, string name)
    {
        foreach (var handle in metadata.ExportedTypes)
        {
            var type = metadata.GetExportedType(handle);
            if (type.IsForwarder && Is(type.Name, name) && Is(type.Namespace, space))
            {
                return NameOf((AssemblyReferenceHandle)type.Implementation);
            }
        }

        return null;
    }

    /// <summary>The overloads that the IR can call, or null if the assembly does not define the type.</summary>
    /// <param name="referenceName">The assembly through which emitted code is to name the type.</param>
    public List<ForeignMethod>? FindMethods(ForeignName wanted, string referenceName)
    {
        var type = FindType(metadata.TypeDefinitions, wanted.Types[0], wanted.Namespace, TypeAttributes.Public);
        foreach (var nested in wanted.Types.Skip(1))
        {
            type = type is { } outer ? FindType(outer.GetNestedTypes(), nested, "", TypeAttributes.NestedPublic) : null;
        }

        if (type is not { } found)
        {
            return null;
        }

        const MethodAttributes Mask =
            MethodAttributes.MemberAccessMask | MethodAttributes.Static | MethodAttributes.Abstract;
        var methods = new List<ForeignMethod>();
        foreach (var handle in found.GetMethods())
        {
            var method = metadata.GetMethodDefinition(handle);
            if ((method.Attributes & Mask) == (MethodAttributes.Public | MethodAttributes.Static)
                && (Is(method.Name, wanted.Method) || Is(method.Name, "get_" + wanted.Method))
                && SignatureOf(method) is [var result, .. var parameters])
            {
                var name = metadata.GetString(method.Name);
                methods.Add(new(referenceName, wanted.TypeName, name, parameters, result, IsPure(method)));
            }
        }

        return methods;
    }

    private bool IsProgram =>
        image.PEHeaders.CorHeader!.EntryPointTokenOrRelativeVirtualAddress != 0
        && Needs.Contains(RuntimeMethods.AssemblyName);

    private bool HasUnitResource => metadata.ManifestResources.Any(
        handle => Is(metadata.GetManifestResource(handle).Name, UnitContents.ResourceName));

    private TypeDefinition? FindType(
        IEnumerable<TypeDefinitionHandle> candidates, string name, string space, TypeAttributes visibility)
    {
        foreach (var handle in candidates)
        {
            var type = metadata.GetTypeDefinition(handle);
            if ((type.Attributes & TypeAttributes.VisibilityMask) == visibility
                && Is(type.Name, name) && Is(type.Namespace, space))
            {
                return type;
            }
        }

        return null;
    }

    /// <summary>The result type, then the parameter types; null if the IR lacks one of them.</summary>
    private ForeignType[]? SignatureOf(MethodDefinition method)
    {
        var blob = metadata.GetBlobReader(method.Signature);
        if (blob.ReadSignatureHeader().RawValue != 0)
        {
            return null;
        }

        var types = new ForeignType[Math.Min(blob.ReadCompressedInteger(), blob.RemainingBytes) + 1];
        for (var i = 0; i < types.Length; i++)
        {
            if (ReadType(ref blob) is not { } type)
            {
                return null;
            }

            types[i] = type;
        }

        return types;
    }

    private ForeignType? ReadType(ref BlobReader blob) => blob.ReadSignatureTypeCode() switch
    {
        SignatureTypeCode.Void => ForeignType.Void,
        SignatureTypeCode.Boolean => ForeignType.Boolean,
        SignatureTypeCode.Byte => ForeignType.Byte,
        SignatureTypeCode.Char => ForeignType.Char,
        SignatureTypeCode.Int32 => ForeignType.Int32,
        SignatureTypeCode.Int64 => ForeignType.Int64,
        SignatureTypeCode.Single => ForeignType.Single,
        SignatureTypeCode.Double => ForeignType.Double,
        SignatureTypeCode.String => ForeignType.String,
        SignatureTypeCode.SZArray when blob.ReadSignatureTypeCode() == SignatureTypeCode.Byte => ForeignType.Bytes,
        SignatureTypeCode.TypeHandle when Name == RuntimeMethods.AssemblyName
            && Names(blob.ReadTypeHandle(), nameof(Runtime.Value)) => ForeignType.Value,
        _ => null,
    };

    // Only the runtime library is trusted to say so.
    private bool IsPure(MethodDefinition method) => Name == RuntimeMethods.AssemblyName
        && method.GetCustomAttributes().Any(handle =>
            metadata.GetCustomAttribute(handle).Constructor is { Kind: HandleKind.MemberReference } constructor
            && Names(metadata.GetMemberReference((MemberReferenceHandle)constructor).Parent, "PureAttribute"));

    private bool Names(EntityHandle type, string name) => type.Kind switch
    {
        HandleKind.TypeDefinition => Is(metadata.GetTypeDefinition((TypeDefinitionHandle)type).Name, name),
        HandleKind.TypeReference => Is(metadata.GetTypeReference((TypeReferenceHandle)type).Name, name),
        _ => false,
    };

    private string NameOf(AssemblyReferenceHandle handle) =>
        metadata.GetString(metadata.GetAssemblyReference(handle).Name);

    private bool Is(StringHandle handle, string text) => metadata.StringComparer.Equals(handle, text);
}

/// <summary>One reading of a dotted name: a namespace, a type and those nested in it, and a method.</summary>
internal sealed record ForeignName(string Namespace, string[] Types, string Method)
{
    public string TypeName => (Namespace.Length == 0 ? "" : Namespace + ".") + string.Join('/', Types);

    /// <summary>Every reading, the one without nested types first.</summary>
    public static IEnumerable<ForeignName> Readings(string dotted)
    {
        var parts = dotted.Split('.');
        for (var first = parts.Length - 2; first >= 0; first--)
        {
            yield return new ForeignName(string.Join('.', parts[..first]), parts[first..^1], parts[^1]);
        }
    }
}
