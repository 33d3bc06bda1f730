using System;
using System.Collections.Generic;
using System.IO;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using System.Threading;
using System.Threading.Tasks;

namespace Bindcheck;

/// <summary>Runs the consumer's script. The emitted code supplies the calls.</summary>
abstract class Session
{
    const int PatienceMilliseconds = 5000;
    const int Racers = 3, LapsBeforeClose = 30, MostLaps = 2000;

    static readonly string Folder = Environment.GetEnvironmentVariable("BINDCHECK_RUN") ?? "run";
    static readonly FileStream Trace =
        new(Path.Combine(Folder, "consumer.trace"), FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
    static readonly IntPtr Library = NativeLibrary.Load(Environment.GetEnvironmentVariable("BINDCHECK_LIBRARY")!);
    static readonly IntPtr StepFunction = NativeLibrary.GetExport(Library, "bindcheck_step");
    static readonly IntPtr PendingFunction = NativeLibrary.GetExport(Library, "bindcheck_pending");

    readonly EventLoop loop = new();
    readonly Kept kept = new();
    readonly Queue<Reader> queue = new();
    readonly Stack<(uint Step, Task Task, CancellationTokenSource Source)> started = new();

    protected Session() => Held = new Holdings(Release);

    public Holdings Held { get; }

    protected abstract void Call(string key, Reader script, Writer output);
    protected abstract Task Start(string key, Reader script, Writer output, CancellationToken cancellation);
    protected abstract void Release(object value);
    protected abstract string Message(Exception error);

    public void Run()
    {
        SynchronizationContext.SetSynchronizationContext(loop);
        foreach (var line in File.ReadLines(Path.Combine(Folder, "consumer.script")))
        {
            var script = new Reader(line);
            if (script.Operation is "reply" or "nested" or "nested-close" or "nested-collect")
            {
                lock (queue) queue.Enqueue(script);
            }
            else Perform(script);
        }
    }

    /// <summary>Begins the line on which a callback method writes its arguments.</summary>
    public Writer Invoked(int callback, int method)
    {
        uint step = 0;
        lock (queue)
        {
            foreach (var line in queue)
            {
                if (line.Operation != "reply") continue;
                step = line.Step;
                break;
            }
        }
        return new Writer(step).Begin($"got {callback} {method}");
    }

    /// <summary>Sends that line, makes the nested calls, and throws or gives the reply.</summary>
    public Reader Reply(Writer output, out bool isError)
    {
        Send(output);
        Reader script;
        while ((script = NextQueued()).Operation != "reply") Perform(script);
        var kind = script.Word();
        isError = kind == "err";
        return kind == "fail" ? throw new InvalidOperationException(script.String()) : script;
    }

    /// <summary>All of an iterator's items, or the first few.</summary>
    public List<T> Take<T>(IEnumerable<T> sequence, int count)
    {
        var items = new List<T>();
        using var iterator = sequence.GetEnumerator();
        while (IsMisuseQueued()) Perform(NextQueued());
        while (items.Count != count && iterator.MoveNext()) items.Add(iterator.Current);
        // An exhausted iterator must stay so.
        if (count < 0 && iterator.MoveNext()) items.Add(iterator.Current);
        return items;
    }

    static unsafe void Step(uint step) => ((delegate* unmanaged[Cdecl]<uint, void>)StepFunction)(step);

    static unsafe bool IsPending() => ((delegate* unmanaged[Cdecl]<uint>)PendingFunction)() != 0;

    static void Send(Writer output)
    {
        lock (Trace) Trace.Write(Encoding.ASCII.GetBytes(output.ToString()));
    }

    Reader NextQueued()
    {
        lock (queue) return queue.Dequeue();
    }

    bool IsMisuseQueued()
    {
        lock (queue) return queue.TryPeek(out var line) && line.Operation is "nested-close" or "nested-collect";
    }

    void Race(uint step, uint serial, string words)
    {
        var (laps, closed) = (0, false);
        var threads = new Thread[Racers];
        for (var place = 0; place < Racers; place++)
        {
            threads[place] = new Thread(() =>
            {
                do Attempt(new Reader($"{step} call {words}"));
                while (Interlocked.Increment(ref laps) < MostLaps && !Volatile.Read(ref closed));
                Attempt(new Reader($"{step} call {words}"));
            });
            threads[place].Start();
        }
        while (Volatile.Read(ref laps) < LapsBeforeClose) Thread.Yield();
        Attempt(new Reader($"{step} close {serial}"));
        Volatile.Write(ref closed, true);
        foreach (var thread in threads) thread.Join();
    }

    void Perform(Reader script)
    {
        Step(script.Step);
        Attempt(script);
    }

    // In a frame of its own, so that no stale slot of the caller's keeps an object from the collector.
    [MethodImpl(MethodImplOptions.NoInlining)]
    void Attempt(Reader script)
    {
        var output = new Writer(script.Step);
        try
        {
            switch (script.Operation)
            {
                case "call" or "nested" or "keep":
                    Call(script.Word(), script, output);
                    Send(output);
                    if (script.Operation == "keep") kept.Add(output.Result!);
                    break;
                case "compare":
                    Send(output.Begin(kept.Compare()));
                    break;
                case "dispose":
                    if (kept.Release()) Send(output.Begin("disposed"));
                    break;
                case "start":
                    var source = new CancellationTokenSource();
                    started.Push((script.Step, Follow(script, output, source.Token), source));
                    break;
                case "join":
                    while (started.TryPop(out var call)) loop.RunUntil(() => call.Task.IsCompleted);
                    break;
                case "cancel" or "abort":
                    Cancel(script.Operation == "abort");
                    break;
                case "close" or "nested-close":
                    Held.Close(script.U32());
                    break;
                case "nested-collect":
                    Held.GiveUpAll("forget");
                    Held.Collect();
                    break;
                case "race":
                    Race(script.Step, script.U32(), script.Rest());
                    break;
                case "release" or "forget":
                    Held.GiveUp(script.U32(), script.Operation);
                    break;
                case "clone":
                    Held.Clone(script.U32());
                    break;
                case "end":
                    lock (queue) queue.Clear();
                    kept.Clear();
                    Held.GiveUpAll(script.Word());
                    break;
                case "collect":
                    Send(output.Begin($"live {Held.Collect()} {GC.GetTotalMemory(forceFullCollection: false)}"));
                    break;
                case not "mark":
                    throw new BrokenException($"the script has an unknown operation, {script.Operation}");
            }
        }
        catch (Exception error)
        {
            Fail(output, error);
        }
    }

    async Task Follow(Reader script, Writer output, CancellationToken cancellation)
    {
        try
        {
            await Start(script.Word(), script, output, cancellation);
            Send(output);
        }
        catch (OperationCanceledException)
        {
            Send(output.Begin("cancelled"));
        }
        catch (Exception error)
        {
            Fail(output, error);
        }
    }

    void Cancel(bool atOnce)
    {
        var (step, task, source) = started.Pop();
        if (!atOnce) loop.RunUntil(IsPending, PatienceMilliseconds);
        source.Cancel();
        if (!loop.RunUntil(() => task.IsCompleted, PatienceMilliseconds)) Send(new Writer(step).Begin("stuck"));
        loop.RunUntil(() => !IsPending(), PatienceMilliseconds);
    }

    void Fail(Writer output, Exception error)
    {
        if (error is BrokenException) output.Begin("broken").String(error.Message);
        else output.Begin("fail").String(Message(error));
        Send(output);
    }
}
