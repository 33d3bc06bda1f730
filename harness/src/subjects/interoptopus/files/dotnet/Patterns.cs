using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;

namespace Bindcheck;

/// <summary>The memory behind the slices of one call.</summary>
sealed class Loans : IDisposable
{
    readonly List<Action> returns = new();

    public TSlice Pinned<T, TSlice>(T[] items, Func<GCHandle, ulong, TSlice> slice)
    {
        var handle = GCHandle.Alloc(items, GCHandleType.Pinned);
        returns.Add(() => handle.Free());
        return slice(handle, (ulong)items.Length);
    }

    /// <summary>For structs that hold a string, which cannot be pinned.</summary>
    public TSlice Marshalled<T, TSlice>(T[] items, Func<IntPtr, ulong, TSlice> slice) where T : notnull
    {
        var size = Marshal.SizeOf<T>();
        var start = Marshal.AllocHGlobal(size * items.Length);
        for (var place = 0; place < items.Length; place++) Marshal.StructureToPtr(items[place], start + size * place, false);
        returns.Add(() =>
        {
            for (var place = 0; place < items.Length; place++) Marshal.DestroyStructure<T>(start + size * place);
            Marshal.FreeHGlobal(start);
        });
        return slice(start, (ulong)items.Length);
    }

    public void Dispose() => returns.ForEach(giveBack => giveBack());
}

static class Patterns
{
    public static T[] Items<T>(Reader script, Func<T> item)
    {
        var items = new T[script.I32()];
        for (var place = 0; place < items.Length; place++) items[place] = item();
        return items;
    }

    /// <summary>Only some of the functions that return a string have an overload that decodes it.</summary>
    public static string? Text(IntPtr text) => Marshal.PtrToStringAnsi(text);

    public static string? Text(string? text) => text;
}
