import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jetbrains.kotlin.cli.common.ExitCode;
import org.jetbrains.kotlin.cli.common.messages.MessageRenderer;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;

/**
 * Keeps the Kotlin compiler warm, behind a Unix socket. kotlinc.pl starts it and is its client.
 *
 * A request is one line: the compiler's arguments, each ended by a NUL. The answer is the diagnostics and then a last
 * line, `exit CODE`. The server ends when it has been idle for long, or when its socket is gone.
 */
public final class CompileServer {
    private static final long IDLE_NANOS = TimeUnit.MINUTES.toNanos(5);
    private static final long STACK_BYTES = 64L << 20;

    private final Path socket;
    private final ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    private int clients;
    private long lastUsed = System.nanoTime();

    private CompileServer(Path socket) throws IOException {
        this.socket = socket;
        listener.bind(UnixDomainSocketAddress.of(socket));
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        // Without this, one compilation's end disposes of what the others are using.
        System.setProperty("kotlin.environment.keepalive", "true");
        CompileServer server = new CompileServer(Path.of(args[0]));
        new Thread(server::accept).start();
        while (server.isWanted()) Thread.sleep(1000);
        Runtime.getRuntime().halt(0);
    }

    private synchronized boolean isWanted() {
        if (!Files.exists(socket)) return false;
        return clients > 0 || (listener.isOpen() && System.nanoTime() - lastUsed < IDLE_NANOS);
    }

    private synchronized void count(int change) {
        clients += change;
        lastUsed = System.nanoTime();
    }

    private void accept() {
        try (listener) {
            while (true) {
                SocketChannel client = listener.accept();
                count(1);
                new Thread(() -> serve(client)).start();
            }
        } catch (IOException closed) {
            // The next client starts another server.
        }
    }

    private void serve(SocketChannel client) {
        try (client) {
            String request = new BufferedReader(Channels.newReader(client, StandardCharsets.UTF_8)).readLine();
            if (request == null) return;
            FutureTask<byte[]> task = new FutureTask<>(() -> compile(request.split("\0")));
            new Thread(null, task, "compile", STACK_BYTES).start();
            Channels.newOutputStream(client).write(await(task, client));
        } catch (Exception error) {
            error.printStackTrace();
            retire();
        } finally {
            count(-1);
        }
    }

    /** Gives up when the client does, since the compilation may be one that never ends. */
    private static byte[] await(FutureTask<byte[]> task, SocketChannel client) throws Exception {
        client.configureBlocking(false);
        while (client.read(ByteBuffer.allocate(1)) >= 0) {
            try {
                byte[] answer = task.get(1, TimeUnit.SECONDS);
                client.configureBlocking(true);
                return answer;
            } catch (TimeoutException stillCompiling) {
                // Look at the client again.
            }
        }
        throw new IOException("the client left before its compilation ended");
    }

    /** A compilation cannot be stopped, so the server takes no more and ends after its other clients. */
    private void retire() {
        try {
            listener.close();
        } catch (IOException error) {
            Runtime.getRuntime().halt(1);
        }
    }

    private byte[] compile(String[] arguments) {
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(answer, true, StandardCharsets.UTF_8);
        ExitCode code = new K2JVMCompiler().exec(out, MessageRenderer.PLAIN_FULL_PATHS, arguments);
        // After a crash, the state that compilations share cannot be trusted.
        if (!List.of(ExitCode.OK, ExitCode.COMPILATION_ERROR).contains(code)) retire();
        out.print("exit " + code.getCode() + "\n");
        return answer.toByteArray();
    }
}
