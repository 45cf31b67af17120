namespace RecModc.Semantics;

/// <summary>
/// Keeps the levels of inference. The level rises at each value binding and each type declaration, so it tells both
/// which unknowns a binding may generalise and which names an unknown is too old to mention.
/// </summary>
internal sealed class LevelAdjuster
{
    private int visit;
    private bool hasDefinition;

    public int Current { get; set; } = 1;

    /// <summary>After <see cref="Lower"/> has failed: the name that would escape, or null for a circularity.</summary>
    public NamedType? Escaping { get; private set; }

    /// <summary>
    /// The type as seen from this level, with its unknowns lowered to it and the younger abbreviations expanded.
    /// Null if it mentions a younger abstract name, or the given unknown.
    /// </summary>
    public MlType? Lower(MlType type, int level, TypeVariable? avoided = null, bool expandAll = false)
    {
        (visit, hasDefinition, Escaping) = (visit + 1, false, null);
        if (!expandAll && Fits(type, level, avoided))
        {
            return type;
        }

        if (!expandAll && !hasDefinition)
        {
            return null;
        }

        // The offender may vanish when a definition drops its argument.
        var expanded = new Expander(name => expandAll || name.Level > level || name.Arity > 0).Expand(type);
        (visit, Escaping) = (visit + 1, null);
        return Fits(expanded, level, avoided) ? expanded : null;
    }

    /// <summary>
    /// Binds the unknowns above the current level as new type variables, adds those to the generic ones, and gives
    /// the type's scheme. An overloaded unknown has one solution, and stays.
    /// </summary>
    public TypeFunction Generalise(MlType type, List<TypeName> generic)
    {
        var (parameters, records) = (new List<TypeName>(), new List<TypeVariable>());
        var seen = new HashSet<TypeName>();
        visit++;
        Bind(type);
        var scheme = new TypeFunction([.. parameters], type) { Records = records.Count == 0 ? null : records };
        records.ForEach(record => record.Row!.Schemes.Add(scheme));
        return scheme;

        void Bind(MlType part)
        {
            if (part.Resolved is TypeVariable { Row: null } variable && variable.Level > Current)
            {
                if (variable.Overloads == OverloadClasses.None)
                {
                    generic.Add(variable.Generalise());
                }

                variable.Level = Current;
            }

            if (!FirstVisit(ref part))
            {
                return;
            }

            records.AddRange(part is TypeVariable record && record.Level > Current ? [record] : []);
            var names = part is PackageType ? FreeNames.Of(part) : null;
            if (part is NamedType { Name: { Role: TypeRole.Variable } bound } && bound.Level > Current)
            {
                names = [bound];
            }

            foreach (var name in names ?? [])
            {
                if (name.Role == TypeRole.Variable && name.Level > Current && seen.Add(name))
                {
                    parameters.Add(name);
                }
            }

            Array.ForEach(part.Parts, Bind);
        }
    }

    private bool FirstVisit(ref MlType type)
    {
        type = type.Resolved;
        var isFirst = type.Visit != visit;
        type.Visit = visit;
        return isFirst;
    }

    private bool Fits(MlType type, int level, TypeVariable? avoided)
    {
        if (!FirstVisit(ref type))
        {
            return true;
        }

        switch (type)
        {
            case TypeVariable variable:
                if (variable == avoided)
                {
                    return false;
                }

                variable.Level = Math.Min(variable.Level, level);
                break;
            case NamedType named:
                hasDefinition |= named.Name.Definition is not null;
                if (named.Name.Level > level)
                {
                    Escaping = named;
                    return false;
                }

                break;
            case PackageType or TypeFunction:
                Escaping = FreeNames.Of(type).Find(name => name.Level > level)?.AsFunction().Body as NamedType;
                if (Escaping is not null)
                {
                    return false;
                }

                return type is TypeFunction || Array.TrueForAll(type.Parts, part => Fits(part, level, avoided));
        }

        foreach (var part in type.Parts)
        {
            if (!Fits(part, level, avoided))
            {
                return false;
            }
        }

        return true;
    }
}
