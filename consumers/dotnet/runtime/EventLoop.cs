using System;
using System.Collections.Generic;
using System.Threading;

namespace Bindcheck;

/// <summary>
/// Runs what follows each `await` on the main thread. On the thread pool, a call's frame could still hold its objects
/// when the next line of the script collects.
/// </summary>
sealed class EventLoop : SynchronizationContext
{
    readonly Queue<(SendOrPostCallback Work, object? State)> ready = new();

    public override void Post(SendOrPostCallback work, object? state)
    {
        lock (ready)
        {
            ready.Enqueue((work, state));
            Monitor.Pulse(ready);
        }
    }

    /// <summary>Says whether the condition came true in time.</summary>
    public bool RunUntil(Func<bool> condition, long milliseconds = long.MaxValue)
    {
        var start = Environment.TickCount64;
        while (!condition())
        {
            if (Environment.TickCount64 - start > milliseconds) return false;
            RunOne();
        }
        return true;
    }

    void RunOne()
    {
        (SendOrPostCallback Work, object? State) next;
        lock (ready)
        {
            if (ready.Count == 0) Monitor.Wait(ready, 1);
            if (!ready.TryDequeue(out next)) return;
        }
        next.Work(next.State);
    }
}
