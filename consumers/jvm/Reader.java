package bindcheck;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;

/** One line of the script. Unsigned integers come as the signed ones with the same bits. */
public final class Reader {
    private static final byte[] LONE_SURROGATE = HexFormat.of().parseHex("eda080");

    public final int step;
    public final String operation;
    private final String line;
    private int at;

    Reader(String line) {
        this.line = line;
        step = i32();
        operation = word();
    }

    public String word() {
        if (at >= line.length()) throw new Broken("line " + step + " of the script ends too soon");
        int space = line.indexOf(' ', at);
        int end = space < 0 ? line.length() : space;
        String word = line.substring(at, end);
        at = end + 1;
        return word;
    }

    String rest() { return line.substring(at); }

    private long number(int radix) {
        String word = word();
        try {
            return word.startsWith("-") ? Long.parseLong(word, radix) : Long.parseUnsignedLong(word, radix);
        } catch (NumberFormatException error) {
            throw new Broken("line " + step + " of the script has " + word + " where a number belongs");
        }
    }

    public byte i8() { return (byte) i64(); }

    public short i16() { return (short) i64(); }

    public int i32() { return (int) i64(); }

    public long i64() { return number(10); }

    public float f32() { return Float.intBitsToFloat((int) number(16)); }

    public double f64() { return Double.longBitsToDouble(number(16)); }

    public boolean bool() { return i64() != 0; }

    public Instant timestamp() { return Instant.EPOCH.plusNanos(i64()); }

    public Duration duration() {
        long nanos = i64();
        return Duration.ofSeconds(Long.divideUnsigned(nanos, 1_000_000_000), Long.remainderUnsigned(nanos, 1_000_000_000));
    }

    public byte[] bytes() {
        String word = word();
        if (!word.startsWith("x")) throw new Broken("line " + step + " of the script has " + word + " where bytes belong");
        return HexFormat.of().parseHex(word, 1, word.length());
    }

    public String string() {
        byte[] bytes = bytes();
        return Arrays.equals(bytes, LONE_SURROGATE) ? "\ud800" : new String(bytes, StandardCharsets.UTF_8);
    }
}
