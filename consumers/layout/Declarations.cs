#nullable enable

using System;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Bindcheck;

/// <summary>
/// Reads an assembly, and writes down what it tells the runtime about the library. A value is "raw" where the runtime
/// passes its bits as they are, and marshals nothing.
/// </summary>
static class Declarations
{
    const string Nothing = """{"kind":"void"}""";
    const int PointersFollowed = 5;
    const BindingFlags Instance = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance;
    const BindingFlags Static = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.DeclaredOnly;

    static void Main(string[] arguments)
    {
        var assembly = Assembly.LoadFrom(arguments[0]);
        var raw = assembly.IsDefined(typeof(DisableRuntimeMarshallingAttribute));
        var lines =
            from type in assembly.GetTypes()
            from method in type.GetMethods(Static)
            let import = method.GetCustomAttribute<DllImportAttribute>()
            where import is not null && (import.Value.Contains("probe") || import.Value == Environment.GetEnvironmentVariable("BINDCHECK_LIBRARY_ALIAS"))
            select $$"""{"symbol":"{{import.EntryPoint ?? method.Name}}","prototype":{{Prototype(method, raw, 0)}}}""";
        var structs =
            from type in assembly.GetTypes()
            where type.IsValueType && type.IsLayoutSequential && !type.IsByRefLike && !type.ContainsGenericParameters
            where type.GetFields(Instance).All(field => field.FieldType is { IsPrimitive: true } or { IsPointer: true } or { IsFunctionPointer: true })
            select $$"""{"struct":{{Struct(type, true, 0)}}}""";
        File.WriteAllLines("run/declared.jsonl", lines.Concat(structs));
    }

    static string Prototype(MethodInfo method, bool raw, int depth) => Function(
        method.GetParameters().Select(each => Shape(each.ParameterType, each, raw, depth)).ToArray(),
        Shape(method.ReturnType, method.ReturnParameter, raw, depth));

    static string Function(string[] parameters, string result) =>
        $$"""{"kind":"function","params":[{{string.Join(",", parameters)}}],"result":{{result}}}""";

    static string Shape(Type type, ICustomAttributeProvider? site, bool raw, int depth)
    {
        if (type == typeof(void) || depth > PointersFollowed) return Nothing;
        if (type.IsFunctionPointer)
        {
            var parameters = type.GetFunctionPointerParameterTypes().Select(each => Shape(each, null, true, depth + 1));
            return Pointer(Function(parameters.ToArray(), Shape(type.GetFunctionPointerReturnType(), null, true, depth + 1)));
        }
        if (type.IsPointer || type.IsByRef) return Pointer(Shape(type.GetElementType()!, site, raw || type.IsPointer, depth + 1));
        if (type.IsSubclassOf(typeof(MulticastDelegate))) return Pointer(Prototype(type.GetMethod("Invoke")!, raw, depth + 1));
        if (!type.IsValueType) return Pointer(Nothing);
        if (type.IsEnum) return $$"""{"kind":"integer","size":{{SizeOf(type)}}}""";
        if (type == typeof(bool)) return $$"""{"kind":"bool","size":{{(raw ? 1 : MarshalledBoolSize(site))}}}""";
        if (type == typeof(float) || type == typeof(double)) return $$"""{"kind":"float","size":{{SizeOf(type)}}}""";
        if (type == typeof(nint) || type == typeof(nuint)) return $$"""{"kind":"integer","size":{{IntPtr.Size}},"address":true}""";
        if (!type.IsPrimitive) return Struct(type, raw, depth);
        var signed = type == typeof(sbyte) || type == typeof(short) || type == typeof(int) || type == typeof(long);
        return $$"""{"kind":"integer","size":{{SizeOf(type)}},"signed":{{(signed ? "true" : "false")}}}""";
    }

    static int MarshalledBoolSize(ICustomAttributeProvider? site) =>
        site?.GetCustomAttributes(typeof(MarshalAsAttribute), false).OfType<MarshalAsAttribute>().FirstOrDefault()?.Value switch
        {
            UnmanagedType.I1 or UnmanagedType.U1 => 1,
            UnmanagedType.VariantBool => 2,
            _ => 4,
        };

    static string Struct(Type type, bool raw, int depth)
    {
        var fields =
            from field in type.GetFields(Instance)
            let offset = raw ? OffsetOf(field) : (int)Marshal.OffsetOf(type, field.Name)
            select $$"""{"name":"{{field.Name}}","offset":{{offset}},"shape":{{Shape(field.FieldType, field, raw, depth)}}}""";
        var size = raw ? SizeOf(type) : Marshal.SizeOf(type);
        var holder = typeof(AfterByte<>).MakeGenericType(type);
        // In memory a struct with a reference ignores `Pack`, which holds only for its marshalled copy.
        var align = !raw && HasReference(type) ? (int)Marshal.OffsetOf(holder, "Value") : OffsetOf(holder.GetField("Value")!);
        // The runtime does not tell the alignment of a struct that marshalling changes.
        var alignment = size == SizeOf(type) ? $"\"align\":{align}," : "";
        return $$"""{"kind":"struct","name":"{{type.Name}}","size":{{size}},{{alignment}}"fields":[{{string.Join(",", fields)}}]}""";
    }

    static string Pointer(string target) => $$"""{"kind":"pointer","size":{{IntPtr.Size}},"target":{{target}}}""";

    static int SizeOf(Type type) => (int)typeof(Unsafe).GetMethod("SizeOf")!.MakeGenericMethod(type).Invoke(null, null)!;

    static bool HasReference(Type type) =>
        (bool)typeof(RuntimeHelpers).GetMethod("IsReferenceOrContainsReferences")!.MakeGenericMethod(type).Invoke(null, null)!;

    static int OffsetOf(FieldInfo field)
    {
        var method = new DynamicMethod("OffsetOf", typeof(int), null, typeof(Declarations).Module, skipVisibility: true);
        var code = method.GetILGenerator();
        var local = code.DeclareLocal(field.DeclaringType!);
        code.Emit(OpCodes.Ldloca, local);
        code.Emit(OpCodes.Ldflda, field);
        code.Emit(OpCodes.Ldloca, local);
        code.Emit(OpCodes.Sub);
        code.Emit(OpCodes.Conv_I4);
        code.Emit(OpCodes.Ret);
        return (int)method.Invoke(null, null)!;
    }

    struct AfterByte<T>
    {
        public byte Byte;
        public T Value;
    }
}
