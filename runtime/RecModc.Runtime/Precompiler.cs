using System.Reflection;
using System.Runtime.CompilerServices;

namespace RecModc.Runtime;

/// <summary>Has the JIT compile a program's methods on a spare processor, before the program gets to them.</summary>
internal sealed class Precompiler(Module program)
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    private Queue<MethodInfo>? methods;

    /// <summary>Compiles one more method, and gives whether there was one.</summary>
    public bool Step()
    {
        if (methods is null)
        {
            methods = [];
            foreach (var type in Environment.ProcessorCount > 1 ? program.GetTypes() : [])
            {
                Array.ForEach(type.GetMethods(Declared), methods.Enqueue);
            }
        }

        if (!methods.TryDequeue(out var method))
        {
            return false;
        }

        RuntimeHelpers.PrepareMethod(method.MethodHandle);
        return true;
    }
}
