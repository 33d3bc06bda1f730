package bindcheck;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;

/** One line of the trace. */
public final class Writer {
    private static final HexFormat HEX = HexFormat.of();
    private final StringBuilder line = new StringBuilder();

    /** The record or variant that a call returned. */
    public Object result;

    public Writer(int step) {
        line.append(step);
    }

    public void word(String word) { line.append(' ').append(word); }

    public void i8(byte value) { i64(value); }

    public void i16(short value) { i64(value); }

    public void i32(int value) { i64(value); }

    public void i64(long value) { line.append(' ').append(value); }

    public void f32(float value) { word(HEX.toHexDigits(Float.floatToRawIntBits(value))); }

    public void f64(double value) { word(HEX.toHexDigits(Double.doubleToRawLongBits(value))); }

    public void bool(boolean value) { i64(value ? 1 : 0); }

    public void timestamp(Instant value) { duration(Duration.ofSeconds(value.getEpochSecond(), value.getNano())); }

    public void duration(Duration value) {
        BigInteger whole = BigInteger.valueOf(value.getSeconds()).multiply(BigInteger.valueOf(1_000_000_000));
        word(whole.add(BigInteger.valueOf(value.getNano())).toString());
    }

    public void bytes(byte[] value) { HEX.formatHex(line.append(" x"), value); }

    public void string(String value) {
        word("x");
        text(value);
    }

    /** For a value that is not of its type at all. */
    public void alien(Object value) {
        word("!");
        text(value == null ? "null" : value.getClass().getName());
    }

    /** UTF-8 by hand, because the JDK's encoder would turn a lone surrogate into a question mark. */
    private void text(String value) {
        for (int at = 0; at < value.length(); ) {
            int point = value.codePointAt(at);
            at += Character.charCount(point);
            int following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
            octet(following == 0 ? point : (0xff80 >> following) | (point >> (6 * following)));
            while (following-- > 0) octet(0x80 | ((point >> (6 * following)) & 0x3f));
        }
    }

    private void octet(int bits) { line.append(HEX.toHighHexDigit(bits)).append(HEX.toLowHexDigit(bits)); }

    byte[] finish() { return line.append('\n').toString().getBytes(StandardCharsets.US_ASCII); }
}
