package org.patchbench.mesh.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;

/** A buffered stream that can look ahead and read binary numbers. Closing it leaves the stream under it open. */
final class ByteSource extends InputStream {
    /** The most bytes of a file that is read whole. */
    static final int MOST_HELD = 1 << 30;

    private static final int BUFFER_BYTES = 1 << 16;

    /** The length in bytes, or -1 where it is not known ahead. */
    final long size;

    private final InputStream in;
    private final Job job;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private final ByteBuffer numbers = ByteBuffer.wrap(buffer);
    private long discarded;
    private int at;
    private int end;

    ByteSource(InputStream in, long size, Job job) {
        this.in = in;
        this.size = size;
        this.job = job;
    }

    long position() {
        return discarded + at;
    }

    /** Whether {@code count} more bytes, at most a buffer's worth, are there. */
    boolean has(int count) throws IOException {
        return end - at >= count || refill(count);
    }

    private boolean refill(int count) throws IOException {
        job.checkCancelled();
        System.arraycopy(buffer, at, buffer, 0, end - at);
        discarded += at;
        end -= at;
        at = 0;
        end += in.readNBytes(buffer, end, buffer.length - end);
        return end >= count;
    }

    /** The next bytes, fewer at the end of the stream, without consuming them. */
    byte[] peek(int count) throws IOException {
        int length = has(count) ? count : end - at;
        return Arrays.copyOfRange(buffer, at, at + length);
    }

    /** Copies the buffered bytes while they are plainly part of a line, as far as they fit, and tells how many. */
    int readPlainText(byte[] target, int offset) {
        int count = 0, most = Math.min(end - at, target.length - offset);
        while (count < most && (buffer[at + count] > '#' || buffer[at + count] == ' ')) {
            count++;
        }
        System.arraycopy(buffer, at, target, offset, count);
        at += count;
        return count;
    }

    /** Consumes the next byte if it is the given one. */
    boolean skipIf(char expected) throws IOException {
        boolean found = has(1) && buffer[at] == expected;
        at += found ? 1 : 0;
        return found;
    }

    @Override
    public int read() throws IOException {
        return has(1) ? buffer[at++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (!has(1)) {
            return -1;
        }
        int count = Math.min(length, end - at);
        System.arraycopy(buffer, at, target, offset, count);
        at += count;
        return count;
    }

    /** Exact about whether anything is left, by which gzip finds the next member of a joined file. */
    @Override
    public int available() throws IOException {
        return has(1) ? end - at : 0;
    }

    /** The rest of the stream, for a format that cannot be read in order. */
    byte[] readAll(SoupBuilder soup) throws IOException {
        int known = (int) Math.min(Math.max(0, size - position()), MOST_HELD);
        soup.hold(known);
        byte[] all = new byte[known];
        int length = readNBytes(all, 0, known);
        while (has(1)) {
            all = Arrays.copyOf(all, soup.grown(length, MOST_HELD, 1, "bytes"));
            length += readNBytes(all, length, all.length - length);
        }
        return length == all.length ? all : Arrays.copyOf(all, length);
    }

    /** Consumes trailing blanks and padding, and tells whether anything else follows. */
    boolean hasMoreThanPadding() throws IOException {
        int next = read();
        while (next >= 0 && next <= ' ') {
            next = read();
        }
        return next >= 0;
    }

    ByteSource order(ByteOrder order) {
        numbers.order(order);
        return this;
    }

    double number(ScalarType type) throws IOException {
        return type.read(numbers, take(type.bytes()));
    }

    /** Consumes bytes, and returns their place in the buffer. */
    int take(int count) throws IOException {
        if (!has(count)) {
            throw error("the file ends too early; it is truncated, so copy or export it again");
        }
        at += count;
        return at - count;
    }

    InputException error(String message) {
        return new InputException("byte " + position() + ": " + message);
    }
}
