using System.Diagnostics;
using Mono.Cecil;
using Mono.Cecil.Cil;
using RecModc.Backend.Emitting;
using RecModc.Backend.Layouts;
using RecModc.Ir;
using RecModc.Passes.Representing;

namespace RecModc.Backend;

/// <summary>The back end's entry point.</summary>
internal static class AssemblyEmitter
{
    private const MethodAttributes PublicStatic =
        MethodAttributes.Public | MethodAttributes.Static | MethodAttributes.HideBySig;

    /// <summary>Compiles a program that has no <c>Import</c> or <c>Export</c> left. It consumes the IR.</summary>
    public static AssemblyImage Emit(IrProgram program, BackendOptions options)
    {
        var body = new Block(program.Statements, new Values());
        var graph = Representation.Choose(body, options.Optimise, keepsNames: options.Debug);

        using var assembly = AssemblyDefinition.CreateAssembly(
            new AssemblyNameDefinition(options.AssemblyName, new Version(1, 0, 0, 0)),
            $"{options.AssemblyName}.dll",
            new ModuleParameters { Kind = options.IsLibrary ? ModuleKind.Dll : ModuleKind.Console, Timestamp = 0 });
        var imports = new Imports(assembly.MainModule);
        var builder = new ModuleBuilder(assembly.MainModule, imports);
        var topLevel = builder.Class("TopLevel", TypeAttributes.Public | ModuleBuilder.StaticClass);
        var run = new MethodDefinition("Run", PublicStatic, imports.Core.Void);
        topLevel.Methods.Add(run);
        new ProgramEmitter(body, graph, builder, options).Emit(run);
        if (!options.IsLibrary)
        {
            topLevel.Methods.Add(assembly.EntryPoint = EmitMain(run, imports, options.Debug));
        }

        if (options.Debug)
        {
            assembly.CustomAttributes.Add(Debuggable(imports, options.Optimise));
        }

        options.Extend?.Invoke(new EmittedModule(assembly.MainModule, imports, run));
        return Write(assembly, options);
    }

    private static MethodDefinition EmitMain(MethodDefinition run, Imports imports, bool showsStackTrace)
    {
        var (core, action) = (imports.Core, imports.FrameworkType("System.Action"));
        var arguments = new ArrayType(core.String);
        var main = new MethodDefinition("Main", PublicStatic, core.Int32);
        main.Parameters.Add(ModuleBuilder.Parameter("arguments", arguments));
        var code = new Emitting.Code(main.Body);
        code.Emit(OpCodes.Ldnull);
        code.Emit(OpCodes.Ldftn, run);
        code.Emit(OpCodes.Newobj, imports.Constructor(action, core.Object, core.IntPtr));
        code.Emit(OpCodes.Ldarg_0);
        code.Int32(showsStackTrace ? 1 : 0);
        var launcher = imports.RuntimeType("Launcher");
        code.Emit(OpCodes.Call, Imports.Static(launcher, "Run", core.Int32, action, arguments, core.Boolean));
        code.Emit(OpCodes.Ret);
        code.Finish();
        return main;
    }

    /// <summary>Without optimisation a debugger sees every local, and can stop at every sequence point.</summary>
    private static CustomAttribute Debuggable(Imports imports, bool optimise)
    {
        var flag = imports.Core.Boolean;
        var type = imports.FrameworkType($"System.Diagnostics.{nameof(DebuggableAttribute)}");
        var attribute = new CustomAttribute(imports.Constructor(type, flag, flag));
        attribute.ConstructorArguments.Add(new CustomAttributeArgument(flag, true));
        attribute.ConstructorArguments.Add(new CustomAttributeArgument(flag, !optimise));
        return attribute;
    }

    private static AssemblyImage Write(AssemblyDefinition assembly, BackendOptions options)
    {
        var debug = options.Debug;
        using MemoryStream image = new(), symbols = new();
        assembly.MainModule.Mvid = ModuleId.Placeholder;
        assembly.Write(image, new WriterParameters
        {
            Timestamp = 0,
            SymbolWriterProvider = debug ? new PortablePdbWriterProvider() : null,
            SymbolStream = debug ? symbols : null,
        });
        var bytes = image.ToArray();
        ModuleId.Derive(bytes);
        return new AssemblyImage(bytes, debug ? symbols.ToArray() : null, RuntimeConfig.Text(options.IsOpen));
    }
}
