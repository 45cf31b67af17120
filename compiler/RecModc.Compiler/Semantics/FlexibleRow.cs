namespace RecModc.Semantics;

/// <summary>
/// What is known so far of a record that was written with <c>...</c> or <c>#label</c>. The instances of a generalised
/// record may differ in their fields' types, but they share one set of labels, as they share the code.
/// </summary>
internal sealed class FlexibleRow
{
    private FlexibleRow? sharesWith;
    private string[]? labels;

    public SortedDictionary<string, MlType> Fields { get; } = new(LabelOrder.Instance);

    /// <summary>The schemes that generalise it.</summary>
    public List<TypeFunction> Schemes { get; } = [];

    /// <summary>All of its labels, once some instance has met a complete record.</summary>
    public string[]? Labels => Root.labels;

    private FlexibleRow Root => sharesWith is null ? this : sharesWith = sharesWith.Root;

    public FlexibleRow Instance(Substitution substitution)
    {
        var instance = new FlexibleRow { sharesWith = Root };
        foreach (var (label, type) in Fields)
        {
            instance.Fields[label] = substitution.Apply(type);
        }

        return instance;
    }

    /// <summary>Takes the record's labels as its own, if they can be.</summary>
    public bool Accept(ProductType record) =>
        Fields.Keys.All(label => record.IndexOf(label) >= 0)
            && (Root.labels ??= record.Labels).SequenceEqual(record.Labels);

    public bool ShareLabels(FlexibleRow other)
    {
        var (own, theirs) = (Root, other.Root);
        if (own != theirs)
        {
            (theirs.sharesWith, own.labels) = (own, own.labels ?? theirs.labels);
        }

        return theirs.labels is null || theirs.labels.SequenceEqual(own.labels!);
    }
}
