using System;
using System.Collections.Generic;

namespace Bindcheck;

/// <summary>The results that the script keeps, to use the members that the generator gave them.</summary>
sealed class Kept
{
    readonly List<object> results = new();

    public void Add(object result) => results.Add(result);

    public void Clear() => results.Clear();

    public string Compare()
    {
        var first = results[0];
        var owner = first.GetType().GetMethod("Equals", [typeof(object)])!.DeclaringType;
        var words = "compared";
        if (owner == typeof(object) || owner == typeof(ValueType)) return words;
        foreach (var other in results.GetRange(1, results.Count - 1))
        {
            words += !first.Equals(other) ? " unequal" : first.GetHashCode() == other.GetHashCode() ? " equal" : " other-hash";
        }
        return words;
    }

    /// <summary>Tells whether the result has a release of its own.</summary>
    public bool Release()
    {
        (results[0] as IDisposable)?.Dispose();
        return results[0] is IDisposable;
    }
}
