#nullable enable

using System;
using System.IO;
using System.Net.Sockets;
using System.Threading;
using System.Threading.Tasks;

namespace Bindcheck.Compiler;

/// <summary>
/// Keeps Roslyn warm. A request is one line: a folder and projects, with NUL between them. The answer is the errors
/// and then the line `exit STATUS`. The server ends when it has been idle for long, or when its socket is deleted.
/// </summary>
static class Server
{
    const int NeedsMSBuild = 125;
    const int ToolchainFailed = 126;
    const long IdleMilliseconds = 300_000;
    const int StackBytes = 64 << 20;

    static int busy;
    static long lastUsed = Environment.TickCount64;

    static bool IsIdle =>
        Volatile.Read(ref busy) == 0 && Environment.TickCount64 - Volatile.Read(ref lastUsed) > IdleMilliseconds;

    static void Main(string[] args)
    {
        var path = Path.GetFullPath(args[0]);
        File.Delete(path);
        using var listener = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        listener.Bind(new UnixDomainSocketEndPoint(args[0]));
        listener.Listen();
        while (File.Exists(path) && !IsIdle)
        {
            if (!listener.Poll(TimeSpan.FromSeconds(1), SelectMode.SelectRead)) continue;
            var client = listener.Accept();
            Interlocked.Increment(ref busy);
            new Thread(() => Serve(client), StackBytes) { IsBackground = true }.Start();
        }
    }

    static void Serve(Socket client)
    {
        try
        {
            using var stream = new NetworkStream(client, ownsSocket: true);
            if (new StreamReader(stream).ReadLine() is not { } request) return;
            // The client sends nothing more, so this read ends only when it has gone.
            var abandoned = new CancellationTokenSource();
            stream.ReadAsync(new byte[1], 0, 1).ContinueWith(_ => abandoned.Cancel(), TaskScheduler.Default);
            using var answer = new StreamWriter(stream);
            answer.WriteLine($"exit {Perform(request.Split('\0'), answer, abandoned.Token)}");
        }
        catch (IOException)
        {
            // Nobody is left to tell.
        }
        finally
        {
            Volatile.Write(ref lastUsed, Environment.TickCount64);
            Interlocked.Decrement(ref busy);
        }
    }

    static int Perform(string[] request, TextWriter answer, CancellationToken abandoned)
    {
        try
        {
            var build = new Build(request[0], answer, abandoned);
            return (request.Length > 2 ? build.Emit(request[1], request[2]) : build.Check(request[1])) ? 0 : 1;
        }
        catch (Exception error)
        {
            if (error is NeedsMSBuildException) return NeedsMSBuild;
            answer.WriteLine($"bindcheck's C# compiler failed: {error}");
            return ToolchainFailed;
        }
    }
}

/// <summary>The project asks for something that only `dotnet build` can work out.</summary>
sealed class NeedsMSBuildException : Exception;
