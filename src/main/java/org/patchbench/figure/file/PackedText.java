package org.patchbench.figure.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.function.IOSupplier;
import org.patchbench.support.InputException;
import org.patchbench.support.Memory;

/** The compressed text in a figure. A figure may come from anyone, so the size is counted before it is kept. */
final class PackedText {
    /** Meshes as text pack to about a tenth; only data made to explode comes near deflate's limit of a thousandth. */
    private static final long MAX_RATIO = 200;

    private static final long ALWAYS_ALLOWED = 4 << 20;
    /** Parsed JSON and the records made from it take about this many bytes for each byte of text. */
    private static final int BYTES_PER_BYTE = 16;

    private PackedText() {}

    static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zipped = new GZIPOutputStream(bytes)) {
            zipped.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    /** @param source gives the unpacked bytes from their start, each time that it is asked */
    static String read(IOSupplier<InputStream> source, long packedSize) throws IOException {
        long size = checkedSize(source, packedSize);
        if (size >= Integer.MAX_VALUE / 2) {
            throw new InputException("its experiment is too large to read; open the project that made it");
        }
        try (InputStream in = source.get()) {
            return new String(in.readNBytes((int) size), StandardCharsets.UTF_8);
        }
    }

    /** The unpacked size, unless it is out of proportion to the packed one or too much for the heap. */
    static long checkedSize(IOSupplier<InputStream> source, long packedSize) throws IOException {
        long size = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = source.get()) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                size += count;
                if (size > ALWAYS_ALLOWED + MAX_RATIO * packedSize) {
                    throw new InputException("its metadata unpacks to more than " + MAX_RATIO
                            + " times its size, which no experiment does; Patchbench did not write this file");
                }
            }
        }
        Memory.require((double) BYTES_PER_BYTE * size, "its experiment", "open the project that made it");
        return size;
    }
}
