using RecModc.Text;

namespace RecModc.Passes.Linking;

/// <summary>Why a use of a slot needs no check or, from <see cref="MayBeCalledEarly"/> on, why it does.</summary>
internal enum SlotFinding
{
    FollowsBinding,
    NotCalledEarly,
    MayBeCalledEarly,
    EscapesEarly,
    Forwarded,
    NeverDefined,
    MayBeReadEarly,
    ReadEarly,
}

/// <summary>What the definedness analysis found for one use of a slot.</summary>
/// <param name="Declaration">The slot's place in the forward declaration.</param>
/// <param name="Binding">The binding that defines the slot.</param>
/// <param name="Cause">The code that may run the use too early, if that is the finding.</param>
internal sealed record SlotVerdict(
    Span Span, string Path, SlotFinding Finding, Span Declaration, Span Binding, Span Cause)
{
    public bool IsChecked => Finding >= SlotFinding.MayBeCalledEarly;

    public string Reason => Finding switch
    {
        SlotFinding.FollowsBinding => "it follows the slot's binding",
        SlotFinding.NotCalledEarly => "it is in a function that nothing can call before the slot's binding",
        SlotFinding.MayBeCalledEarly => "it is in a function that may be called before the slot's binding",
        SlotFinding.EscapesEarly => "the slot is passed to unknown code before its binding",
        SlotFinding.Forwarded => "it may come before the slot's binding, and then gives a forwarder",
        SlotFinding.NeverDefined => "the slot is defined only as itself",
        SlotFinding.MayBeReadEarly => "it is in a branch that comes before the slot's binding",
        _ => "it comes before the slot's binding",
    };
}
