using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>
/// Copies each polymorphic binding for each type that it is used at. One shared copy serves the uses that have no
/// type, those that recur at ever new types, and all new ones once the budget is spent.
/// <code>
/// generic 'a { fun id(x) = x }                  fun id1(x) = x; fun id2(x) = x
/// f = id[int -> int]; f(1)                 =>   id1(1)
/// g = id[real -> real]; g(1.0)                  id2(1.0)
/// </code>
/// </summary>
internal sealed class Specialise : IrWalker
{
    /// <summary>
    /// How often a binding may be copied on behalf of its own copies, and how far back that is looked for.
    /// </summary>
    private const int MaxRecurrences = 1;
    private const int MaxAncestors = 64;

    private readonly Budget budget;
    private readonly Aliases aliases = new();
    private readonly KeyTable keys = new();
    private readonly Behaviours behaviours = new([]);
    private readonly Dictionary<Generic, Template> templates = [];
    private readonly Dictionary<Atom, Template> templateOf = [];
    private readonly Queue<Copy> unvisited = [];
    private readonly Queue<Template> mayRaise = [];
    private Copy? current;

    private Specialise(Budget budget) => this.budget = budget;

    /// <param name="program">Its functors are applied. It may refer forward in any scope.</param>
    /// <param name="makesCopies">If not, every use gets the shared copy.</param>
    public static void Run(IrProgram program, bool makesCopies)
    {
        var pass = new Specialise(makesCopies ? Budget.For(program) : new Budget(0));
        pass.Visit(program.Statements);
        pass.VisitCopies();
        new Splicer(pass).Visit(program.Statements);
    }

    public override void Visit(List<Statement> statements)
    {
        foreach (var statement in statements)
        {
            if (statement is Generic generic)
            {
                Register(generic);
            }
            else if (statement is Let { Variables: [var variable], Value: Values { Atoms: [Var value] } })
            {
                aliases.Add(variable, value);
            }
        }

        base.Visit(statements);
    }

    public override void Visit(Statement statement)
    {
        if (statement is Let { Variables: [var variable], Value: Instantiate instantiate } let)
        {
            var copy = Pick(instantiate);
            let.Value = new Values(copy);
            aliases.Add(variable, copy);
        }
        else if (statement is not Generic && !IsAlias(statement))
        {
            base.Visit(statement);
        }
    }

    public override void Visit(Block block)
    {
        Visit(block.Statements);
        block.Result = block.Result is Instantiate instantiate ? new Values(Pick(instantiate)) : block.Result;
        Visit(block.Result);
    }

    protected override Atom Use(Atom atom)
    {
        atom = aliases.Resolve(atom);
        return templateOf.TryGetValue(atom, out var template) ? Shared(template).Exports[template.Indexes[atom]] : atom;
    }

    private static bool IsAlias(Statement statement) =>
        statement is Let { Variables.Length: 1, Value: Values { Atoms: [Var] } };

    private void Register(Generic generic)
    {
        var template = templates[generic] = new Template(generic);
        foreach (var export in generic.Exports)
        {
            templateOf[export.Outer] = template;
            template.Indexes[export.Outer] = template.Indexes.Count;
        }

        if (generic.Body.Exists(statement => behaviours.Of(statement) != Behaviour.None))
        {
            mayRaise.Enqueue(template);
        }
    }

    private Atom Pick(Instantiate use)
    {
        var value = aliases.Resolve(use.Value);
        if (!templateOf.TryGetValue(value, out var template))
        {
            return value;
        }

        var index = template.Indexes[value];
        var variables = template.Generic.TypeVariables;
        var types = KeyMatcher.Match(keys, variables, template.Generic.Exports[index].Type, keys.Intern(use.Type));
        var identity = keys.Make("", [.. variables.Select(variable => types[variable])]);
        if (!template.ByTypes.TryGetValue(identity, out var copy))
        {
            var guess = Array.ConvertAll(identity.Arguments, KeyMatcher.Guess);
            copy = budget.IsSpent ? Shared(template) : ForRecursion(template, guess);
            if (copy is null)
            {
                copy = Make(template, (head, arguments) => types.GetValueOrDefault(head) ?? keys.Make(head, arguments));
                copy.Guess = guess;
            }

            template.ByTypes[identity] = copy;
        }

        return copy.Exports[index];
    }

    /// <summary>
    /// The copy for a use that the binding's own copies have led to. Between sealed structures, even a recursion at one
    /// type has a new key each time round, and so the guess is what is compared.
    /// </summary>
    private Copy? ForRecursion(Template template, TypeKey[] guess)
    {
        var recurrences = 0;
        var ancestor = current;
        for (var steps = 0; ancestor is not null && steps < MaxAncestors; steps++, ancestor = ancestor.Requester)
        {
            if (ancestor.Template == template)
            {
                if (ancestor.Guess?.SequenceEqual(guess) ?? true)
                {
                    return ancestor;
                }

                recurrences++;
            }
        }

        return recurrences > MaxRecurrences ? Shared(template) : null;
    }

    // Once the budget is spent nothing is copied again, so the original itself can be used.
    private Copy Shared(Template template) => template.Shared ??= budget.IsSpent
        ? Add(template, template.Generic.Body, template.Generic.Exports.ConvertAll(export => export.Inner))
        : Make(template, keys.Make);

    private Copy Make(Template template, Func<string, TypeKey[], TypeKey> rebuildKey)
    {
        var copier = new Copier(KeyTable.Rewriter(rebuildKey));
        var body = copier.Clone(template.Generic.Body);
        budget.Spend(copier.Size);
        return Add(template, body, template.Generic.Exports.ConvertAll(export => copier.Map(export.Inner)));
    }

    private Copy Add(Template template, List<Statement> body, List<Atom> values)
    {
        var copy = new Copy(template, body, values, current);
        template.Copies.Add(copy);
        unvisited.Enqueue(copy);
        return copy;
    }

    private void VisitCopies()
    {
        while (unvisited.Count + mayRaise.Count > 0)
        {
            if (unvisited.TryDequeue(out current))
            {
                Visit(current.Body);
                for (var i = 0; i < current.Values.Count; i++)
                {
                    aliases.Add(current.Exports[i], Use(current.Values[i]));
                }
            }
            else if (mayRaise.Dequeue() is { Copies.Count: 0 } unused)
            {
                Shared(unused);
            }
        }
    }

    /// <summary>A polymorphic binding and the copies that have been asked of it.</summary>
    private sealed class Template(Generic generic)
    {
        public Generic Generic { get; } = generic;

        /// <summary>The position of each outer variable among the exports.</summary>
        public Dictionary<Atom, int> Indexes { get; } = [];

        public List<Copy> Copies { get; } = [];

        public Dictionary<TypeKey, Copy> ByTypes { get; } = [];

        public Copy? Shared { get; set; }
    }

    private sealed class Copy(Template template, List<Statement> body, List<Atom> values, Copy? requester)
    {
        public Template Template { get; } = template;

        public List<Statement> Body { get; } = body;

        public List<Atom> Values { get; } = values;

        /// <summary>They stand for the values, which are final only when the body has been visited.</summary>
        public List<Var> Exports { get; } = values.ConvertAll(_ => new Var(""));

        /// <summary>The likely types of its variables. The shared copy has none.</summary>
        public TypeKey[]? Guess { get; set; }

        /// <summary>The copy in whose body it was first used.</summary>
        public Copy? Requester { get; } = requester;
    }

    /// <summary>Puts the copies in their template's place, and removes the aliases.</summary>
    private sealed class Splicer(Specialise pass) : Rebuilder
    {
        protected override void Emit(Statement statement)
        {
            if (statement is Generic generic)
            {
                pass.templates[generic].Copies.ForEach(copy => copy.Body.ForEach(Emit));
            }
            else if (!IsAlias(statement))
            {
                base.Emit(statement);
            }
        }

        protected override Atom Use(Atom atom) => pass.aliases.Resolve(atom);
    }
}
