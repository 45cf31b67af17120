using Mono.Cecil.Cil;
using RecModc.Backend.Layouts;
using RecModc.Ir;
using RecModc.Passes.Representing;

namespace RecModc.Backend.Emitting;

// Branching on ints and on constructors.
internal sealed partial class MethodEmitter
{
    private const int LongestChain = 3;

    /// <summary>A jump table may have this many entries for each case.</summary>
    private const int SparsestTable = 4;

    /// <summary>For the subject of each enclosing arm, a local that holds it at its constructor's class.</summary>
    private readonly Dictionary<Atom, Downcast> downcasts = [];

    private void EmitSwitch(Switch branch, Destination destination)
    {
        var shape = Shape.Of(branch.Subject);
        var layout = shape.Kind == ShapeKind.Data && branch.Family is not null ? Layouts.Data(shape) : null;
        var arms = layout is null
            ? branch.Arms
            : branch.Arms.FindAll(arm => shape.Variant(branch.Family!.Constructors[arm.Key]).IsBuilt);
        var cases = arms.ConvertAll(arm => new Case(arm.Key, arm.Body, code.NewLabel()));
        Case otherwise;
        if (branch.Default is not null && (layout is null || arms.Count < layout.Built.Count))
        {
            otherwise = new Case(-1, branch.Default, code.NewLabel());
        }
        else if (cases.Count > 0)
        {
            otherwise = cases[^1];
            cases.RemoveAt(cases.Count - 1);
        }
        else
        {
            // No value of the subject's shape is ever built.
            Unfold(branch.Subject);
            code.Emit(OpCodes.Ldnull);
            code.Emit(OpCodes.Throw);
            return;
        }

        if (layout is not null || cases.Count != 1)
        {
            Unfold(branch.Subject);
        }

        if (layout is null or { Form: DataForm.Tagged })
        {
            DispatchOnInt(branch.Subject, layout, cases, otherwise.Label);
        }
        else
        {
            DispatchOnClass(branch, layout, cases, otherwise);
        }

        EmitArm(branch, layout, otherwise, destination);
        cases.ForEach(arm => EmitArm(branch, layout, arm, destination));
    }

    private void EmitArm(Switch branch, DataLayout? layout, Case arm, Destination destination)
    {
        code.Mark(arm.Label);
        var outer = downcasts.GetValueOrDefault(branch.Subject);
        if (layout?.Base is not null && arm.Key >= 0 && branch.Family!.Constructors[arm.Key] is var constructor
            && IsProjected(branch.Subject, constructor))
        {
            if (arm.Local is null)
            {
                LoadVariant(branch.Subject, layout, constructor);
                code.Store(arm.Local = code.NewLocal(layout.Variants[constructor].Type));
            }

            downcasts[branch.Subject] = new Downcast(constructor, arm.Local);
        }

        Emit(arm.Body, destination);
        downcasts.Remove(branch.Subject);
        if (outer is not null)
        {
            downcasts.Add(branch.Subject, outer);
        }
    }

    private bool IsProjected(Atom subject, Constructor constructor) =>
        code.LocalCount < Frame.MostLocals && Index.Find(subject)?.Projected?.Contains(constructor) == true;

    /// <summary>Loads a value that is known to have a constructor, at that constructor's class.</summary>
    private void LoadVariant(Atom value, DataLayout layout, Constructor constructor)
    {
        if (downcasts.TryGetValue(value, out var known) && known.Constructor == constructor)
        {
            code.Load(known.Local);
            return;
        }

        Load(value);
        if (layout.Base is not null)
        {
            code.Emit(OpCodes.Castclass, layout.Variants[constructor].Type);
        }
    }

    /// <summary>Tests for null first, which saves each type test its own test for null.</summary>
    private void DispatchOnClass(Switch branch, DataLayout layout, List<Case> cases, Case otherwise)
    {
        var nullCase = cases.Find(arm => arm.Key == layout.Null?.Tag);
        if (nullCase is not null || (layout.Null is not null && cases.Count > 0 && otherwise.Key == layout.Null.Tag))
        {
            Load(branch.Subject);
            code.Emit(OpCodes.Brfalse, (nullCase ?? otherwise).Label);
        }

        foreach (var arm in cases.FindAll(arm => arm != nullCase))
        {
            var constructor = branch.Family!.Constructors[arm.Key];
            Load(branch.Subject);
            if (layout.Base is not null)
            {
                code.Emit(OpCodes.Isinst, layout.Variants[constructor].Type);
                if (IsProjected(branch.Subject, constructor))
                {
                    code.Store(arm.Local = code.NewLocal(layout.Variants[constructor].Type));
                    code.Load(arm.Local);
                }
            }

            code.Emit(OpCodes.Brtrue, arm.Label);
        }

        code.Goto(otherwise.Label);
    }

    private void DispatchOnInt(Atom subject, DataLayout? layout, List<Case> cases, Label otherwise)
    {
        var isNarrow = (layout is not null || Shape.Of(subject).Kind <= ShapeKind.Byte)
            && cases.TrueForAll(arm => arm.Key is >= 0 and <= int.MaxValue);
        var sorted = new List<Case>(cases);
        sorted.Sort((a, b) => a.Key.CompareTo(b.Key));
        Dispatch(0, sorted.Count);

        void Dispatch(int first, int end)
        {
            if (end - first <= LongestChain)
            {
                sorted.GetRange(first, end - first).ForEach(arm => Compare(arm.Key, OpCodes.Beq, arm.Label));
                code.Goto(otherwise);
            }
            else if ((ulong)(sorted[end - 1].Key - sorted[first].Key) < (ulong)(end - first) * SparsestTable)
            {
                Table(sorted.GetRange(first, end - first));
            }
            else
            {
                var (middle, upper) = ((first + end) / 2, code.NewLabel());
                Compare(sorted[middle].Key, OpCodes.Bge, upper);
                Dispatch(first, middle);
                code.Mark(upper);
                Dispatch(middle, end);
            }
        }

        void Table(List<Case> dense)
        {
            var (least, greatest) = (dense[0].Key, dense[^1].Key);
            if (!isNarrow)
            {
                Compare(least, OpCodes.Blt, otherwise);
                Compare(greatest, OpCodes.Bgt, otherwise);
            }

            var table = new Label[greatest - least + 1];
            Array.Fill(table, otherwise);
            dense.ForEach(arm => table[arm.Key - least] = arm.Label);
            LoadWith(least);
            code.Emit(OpCodes.Sub);
            code.Emit(OpCodes.Conv_I4);
            code.Emit(OpCodes.Switch, table);
            code.Goto(otherwise);
        }

        void Compare(long key, OpCode branch, Label target)
        {
            LoadWith(key);
            code.Emit(branch, target);
        }

        void LoadWith(long key)
        {
            Load(subject, layout is not null ? Shape.Of(subject) : isNarrow ? Byte : Int);
            if (layout is not null)
            {
                code.Emit(OpCodes.Ldfld, layout.Base!.Fields[0]);
            }

            if (isNarrow)
            {
                code.Int32((int)key);
            }
            else
            {
                code.Int64(key);
            }
        }
    }

    private sealed class Case(long key, Block body, Label label)
    {
        public long Key { get; } = key;

        public Block Body { get; } = body;

        public Label Label { get; } = label;

        /// <summary>The subject at the class of this case's constructor.</summary>
        public VariableDefinition? Local { get; set; }
    }

    private sealed record Downcast(Constructor Constructor, VariableDefinition Local);
}
