using System;
using System.Collections.Generic;

namespace Bindcheck;

/// <summary>The objects that the consumer holds, by serial, and the callbacks that it watches.</summary>
sealed class Holdings(Action<object> release)
{
    readonly Dictionary<uint, List<object>> held = new();
    readonly List<WeakReference> callbacks = new();

    public uint Hold(uint serial, object value)
    {
        lock (held)
        {
            if (!held.TryGetValue(serial, out var references)) held[serial] = references = new();
            references.Add(value);
        }
        return serial;
    }

    public T Lend<T>(uint serial, Func<uint, T> make) where T : notnull
    {
        if (Last(serial) is { } known) return (T)known;
        var value = make(serial);
        Hold(serial, value);
        return value;
    }

    public void Clone(uint serial)
    {
        if (Last(serial) is { } value) Hold(serial, value);
    }

    /// <summary>Releases the newest wrapper, and keeps it.</summary>
    public void Close(uint serial)
    {
        if (Last(serial) is { } value) release(value);
    }

    public void GiveUp(uint serial, string how)
    {
        object value;
        lock (held)
        {
            if (!held.TryGetValue(serial, out var references)) return;
            value = references[^1];
            references.RemoveAt(references.Count - 1);
            if (references.Count == 0) held.Remove(serial);
            // Bindings may define equality as that of the Rust objects.
            if (references.Exists(other => ReferenceEquals(other, value))) return;
        }
        if (how == "release") release(value);
    }

    public void GiveUpAll(string how)
    {
        List<uint> serials;
        lock (held) serials = new(held.Keys);
        foreach (var serial in serials)
        {
            while (Last(serial) is not null) GiveUp(serial, how);
        }
    }

    public T Watch<T>(T callback) where T : class
    {
        lock (callbacks) callbacks.Add(new WeakReference(callback));
        return callback;
    }

    /// <summary>Collects until nothing more goes, and counts the callbacks that are left.</summary>
    public int Collect()
    {
        // A finaliser may have Rust let go of a callback, which only the next round can collect.
        var live = CollectOnce();
        while (CollectOnce() is var left && left < live) live = left;
        return live;
    }

    int CollectOnce()
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
        lock (callbacks)
        {
            callbacks.RemoveAll(callback => !callback.IsAlive);
            return callbacks.Count;
        }
    }

    object? Last(uint serial)
    {
        lock (held) return held.TryGetValue(serial, out var references) ? references[^1] : null;
    }
}
