package org.patchbench.mesh.write;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.io.function.Uncheck;
import org.patchbench.math.Vec3;
import org.patchbench.support.Job;

/** Buffered output of ASCII text and little-endian numbers, free of locales and locks. */
final class ByteSink {
    static final int CAPACITY = 1 << 16;
    static final int TRIANGLE_BYTES = 1 + 3 * Integer.BYTES;

    private static final int LONGEST_NUMBER = 32;
    private static final int PARTS = 16;
    private static final int LINES_PER_PART = 2048;

    private final OutputStream out;
    private final byte[] buffer = new byte[CAPACITY];
    private final ByteBuffer binary = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
    private ByteArrayOutputStream[] parts = {};
    private int at;

    ByteSink(OutputStream out) {
        this.out = out;
    }

    @SuppressWarnings("deprecation") // That getBytes keeps the low byte of each character, as ASCII needs.
    void text(String ascii) throws IOException {
        int start = claim(ascii.length());
        ascii.getBytes(0, ascii.length(), buffer, start);
    }

    void character(int code) throws IOException {
        int start = claim(1);
        buffer[start] = (byte) code;
    }

    void integer(long value) throws IOException {
        at = NumberOutput.outputLong(value, buffer, claim(LONGEST_NUMBER));
    }

    /** A value of a type that holds it exactly, or a float. */
    void binary(double value, NumberType type) throws IOException {
        switch (type) {
            case UINT8 -> character((int) value);
            case INT32 -> int32((int) value);
            case INT64 -> binary.putLong(claim(Long.BYTES), (long) value);
            case FLOAT32 -> binary.putFloat(claim(Float.BYTES), (float) value);
            case FLOAT64 -> binary.putDouble(claim(Double.BYTES), value);
        }
    }

    /** As an integer, or in the shortest digits that read back exactly. */
    void number(double value, boolean whole) throws IOException {
        if (whole) {
            integer((long) value);
        } else {
            text(NumberOutput.toString(value, true));
        }
    }

    /** Each after a blank. */
    void numbers(int count, IntToDoubleFunction values) throws IOException {
        for (int i = 0; i < count; i++) {
            character(' ');
            number(values.applyAsDouble(i), false);
        }
    }

    /** Text of any length, in UTF-8. */
    void unicode(String text) throws IOException {
        for (byte code : text.getBytes(StandardCharsets.UTF_8)) {
            character(code);
        }
    }

    /** An OBJ corner, such as " 7/8/7", or " 7//7" if the texture point is 0. */
    void corner(long vertex, long texture, long normal) throws IOException {
        int start = claim(3 * LONGEST_NUMBER);
        buffer[start++] = ' ';
        int end = NumberOutput.outputLong(vertex, buffer, start);
        buffer[end++] = '/';
        if (texture > 0) {
            end = NumberOutput.outputLong(texture, buffer, end);
        }
        buffer[end] = '/';
        at = NumberOutput.outputLong(normal, buffer, end + 1);
    }

    /** Vector {@code index} of a packed array, in the shortest digits that read back exactly, with blanks between. */
    void triple(String before, double[] packed, int index) throws IOException {
        text(before);
        number(packed[3 * index], false);
        for (int axis = 1; axis < 3; axis++) {
            character(' ');
            number(packed[3 * index + axis], false);
        }
    }

    void triple(String before, Vec3 vector) throws IOException {
        triple(before, new double[] {vector.x(), vector.y(), vector.z()}, 0);
    }

    /** Text for one of many items. */
    interface Line {
        void write(ByteSink out, int index) throws IOException;
    }

    /** Writes lines in order, but makes them in parallel, since finding digits takes longer than all else in an export. */
    void lines(int count, int threads, Line line) throws IOException {
        flush();
        if (parts.length == 0) {
            parts = new ByteArrayOutputStream[PARTS];
            Arrays.setAll(parts, part -> new ByteArrayOutputStream());
        }
        for (int done = 0; done < count; done += PARTS * LINES_PER_PART) {
            int first = done, size = Math.min(count - first, PARTS * LINES_PER_PART);
            Job.Range filling =
                    (from, to) -> Uncheck.run(() -> fill(parts[from / LINES_PER_PART], first + from, first + to, line));
            Job.onThreads(threads).forEachChunk(size, LINES_PER_PART, filling);
            for (ByteArrayOutputStream part : parts) {
                part.writeTo(out);
                part.reset();
            }
        }
    }

    private static void fill(OutputStream part, int from, int to, Line line) throws IOException {
        ByteSink sink = new ByteSink(part);
        for (int index = from; index < to; index++) {
            line.write(sink, index);
        }
        sink.flush();
    }

    void int32(int value) throws IOException {
        binary.putInt(claim(Integer.BYTES), value);
    }

    void float32s(Vec3 vector) throws IOException {
        for (int axis = 0; axis < 3; axis++) {
            binary(vector.get(axis), NumberType.FLOAT32);
        }
    }

    /** At most {@link #CAPACITY} bytes of doubles in one copy, which is fast even before the code is compiled. */
    void float64s(double[] values, int count) throws IOException {
        binary.position(claim(count * Double.BYTES)).asDoubleBuffer().put(values, 0, count);
    }

    /** A byte 3 and three ints for each, in at most {@link #CAPACITY} bytes. */
    void triangles(int[] corners, int first, int count) throws IOException {
        int to = claim(TRIANGLE_BYTES * count);
        for (int from = 3 * first; from < 3 * (first + count); from += 3, to += TRIANGLE_BYTES) {
            int a = corners[from], b = corners[from + 1], c = corners[from + 2];
            buffer[to] = 3;
            putInt(to + 1, a);
            putInt(to + 5, b);
            putInt(to + 9, c);
        }
    }

    /** A byte buffer is slow at this until it is compiled. */
    private void putInt(int to, int value) {
        buffer[to] = (byte) value;
        buffer[to + 1] = (byte) (value >> 8);
        buffer[to + 2] = (byte) (value >> 16);
        buffer[to + 3] = (byte) (value >> 24);
    }

    private int claim(int count) throws IOException {
        if (at + count > buffer.length) {
            flush();
        }
        at += count;
        return at - count;
    }

    void flush() throws IOException {
        out.write(buffer, 0, at);
        at = 0;
    }
}
