using RecModc.Runtime;
using RecModc.Runtime.Interop;
using Shapes;
using Toolbox;

Show(Basic.answer, Basic.Inner.@class, Basic.PlusPlus(1, 2), Basic.double_(4));
(long size, string longer) = Basic.bytes("naïve");
Show(size, longer == "naïveé");
Show(Basic.scalars(true, 'a', 0UL, 5, 255), Basic.power(70));
Show(Basic.split(text: "recursive", at: 3).right);
Show(string.Join(',', Basic.evens([1, 2, 3, 4])), string.Join(',', Basic.reversed(["a", "b"])));
long? parsed = Basic.parse("12");
Show(parsed, Basic.parse("x") is null, Basic.greet("you"), Basic.greet(null) is null);
Show(Basic.present(["a", default, "b"]), Basic.compare("a", "b"), Basic.compare("b", "a"), Basic.compare("a", "a"));

Func<long> next = Higher.counter(10);
Show(Higher.add(1, 2), Higher.add(1)(5), next(), next(), Higher.fold((n, text) => text + n));
Higher.each(Console.WriteLine, ["each"]);
Show(Higher.swap(new Version(1, 2), "s"), Higher.member(2L, [1L, 2L]), Higher.member("z", ["a"]));
Show(Higher.guarded(() => throw Toolbox.TopLevel.Bad("mine", 7)));

State.bump();
State.total.Value += 10;
State.bump();
var cells = new MlArray<long>([2, 3]);
State.fill(cells);
Show(State.total.Value, string.Join(',', cells));

Shape.t box = Toolbox.TopLevel.square(3);
Show(Shape.area(Shape.Group([box, Shape.Dot, Shape.Box(height: 2, width: 1)])));
Show(box.IsBox, box.IsDot, box.AsBox().width);
Show(Stack.sum(Stack.push(5L, Toolbox.TopLevel.ones(2))), Stack.toList(Stack.push("top", Stack.empty<string>()))[0]);
var tree = Trees.Node(Trees.Leaf<string>(), "root", Trees.Leaf<string>());
Show(tree.AsNode().Item2, tree.AsNode().Item1.IsLeaf, Trees.Id(4).AsId(), Trees.Id(4).Equals(Trees.Id(4)));

foreach (var n in (long[])[0, 1, long.MaxValue])
{
    try
    {
        Trees.fail(n);
    }
    catch (MlException exception)
    {
        var isBad = Toolbox.TopLevel.IsBad(exception, out var why);
        Show(exception.Name, Toolbox.TopLevel.IsStop(exception), isBad, why.Item2);
    }
}

Action[] mistakes =
[
    () => Higher.guarded(() => throw new TimeoutException()),
    () => Basic.bytes(null),
    () => Basic.scalars(true, '€', 0, 0, 0),
    () => box.AsGroup(),
];
foreach (var mistake in mistakes)
{
    try
    {
        mistake();
    }
    catch (Exception exception)
    {
        Show(exception.GetType().Name);
    }
}

static void Show(params object?[] values) => Console.WriteLine(string.Join(' ', values));
