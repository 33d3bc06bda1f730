package bindcheck

import java.nio.ByteBuffer
import java.util.concurrent.CountDownLatch
import java.util.concurrent.Executors
import kotlin.coroutines.cancellation.CancellationException
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.SupervisorJob
import kotlinx.coroutines.asCoroutineDispatcher
import kotlinx.coroutines.launch

/** A session whose async calls are coroutines. */
abstract class CoroutineSession : Session() {
    // A coroutine resumes on a thread of its own, as in an application, and never inside the library's callback.
    private val scope: CoroutineScope by lazy {
        CoroutineScope(SupervisorJob() + Executors.newSingleThreadExecutor().asCoroutineDispatcher())
    }

    protected abstract suspend fun callAsync(key: String, script: Reader, out: Writer)

    final override fun start(key: String, script: Reader, ended: CountDownLatch): Runnable {
        // Undispatched, so that the call has begun before the script's next line.
        val job = scope.launch(start = CoroutineStart.UNDISPATCHED) { fly(key, script) }
        job.invokeOnCompletion { ended.countDown() }
        return Runnable { job.cancel() }
    }

    private suspend fun fly(key: String, script: Reader) {
        try {
            val out = Writer(script.step)
            callAsync(key, script, out)
            send(out)
        } catch (_: CancellationException) {
            say(script.step, "cancelled")
        } catch (error: Throwable) {
            failed(script.step, error)
        }
    }
}

/** Throws where a callback's reply is a failure. Otherwise tells whether an error of its domain follows. */
fun Reader.repliesWithError(): Boolean = when (word()) {
    "fail" -> throw RuntimeException(string())
    "err" -> true
    else -> false
}

/** The first [take] items, or all of them for -1. */
fun <T> drain(iterator: Iterator<T>, take: Int): List<T> {
    val items = ArrayList<T>()
    while (items.size != take && iterator.hasNext()) items.add(iterator.next())
    // An exhausted iterator must stay so.
    if (take < 0 && iterator.hasNext()) items.add(iterator.next())
    return items
}

fun directBuffer(bytes: ByteArray): ByteBuffer = ByteBuffer.allocateDirect(bytes.size).put(0, bytes)

fun Reader.u8(): UByte = i8().toUByte()

fun Reader.u16(): UShort = i16().toUShort()

fun Reader.u32(): UInt = i32().toUInt()

fun Reader.u64(): ULong = i64().toULong()

fun Writer.u8(value: UByte): Unit = i64(value.toLong())

fun Writer.u16(value: UShort): Unit = i64(value.toLong())

fun Writer.u32(value: UInt): Unit = i64(value.toLong())

fun Writer.u64(value: ULong): Unit = word(value.toString())
