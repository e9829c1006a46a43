package org.patchbench.mesh.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.StringTokenizer;
import java.util.zip.InflaterInputStream;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;

/** Decodes the DataArray elements of a VTK XML file: text, Base64 or appended, and packed with zlib, LZ4 or LZMA. */
final class VtkXmlArrays {
    /** Enough for the dictionary of the highest level. */
    private static final int LZMA_KILOBYTES = 70_000;

    private final XmlSource xml;
    private final byte[] file;
    private final SoupBuilder soup;
    private final ByteOrder order;
    private final ScalarType headerType;
    private final String compressor;
    private final BasicArrayCache dictionaries = new BasicArrayCache();
    /** Just after the underscore that opens the appended data, or -1. */
    private final int appendedStart;

    private final boolean appendedRaw;
    private long unpacked;

    /** Made while the XML is at its root. */
    VtkXmlArrays(XmlSource xml, byte[] file, SoupBuilder soup) {
        this.xml = xml;
        this.file = file;
        this.soup = soup;
        order = xml.attribute("byte_order").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        headerType = xml.attribute("header_type").equals("UInt64") ? ScalarType.UINT64 : ScalarType.UINT32;
        compressor = xml.attribute("compressor");
        String text = new String(file, StandardCharsets.ISO_8859_1);
        int tag = text.indexOf("<AppendedData");
        int underscore = tag < 0 ? -1 : text.indexOf('_', tag);
        appendedStart = underscore < 0 ? -1 : underscore + 1;
        appendedRaw = underscore >= 0 && !text.substring(tag, underscore).contains("base64");
    }

    /** The values of the present element, which must be as many as expected unless that is negative. */
    double[] read(long expected) throws IOException {
        String place =
                xml.error("the array " + Words.quoted(xml.attribute("Name"))).getMessage();
        ScalarType type = ScalarType.named(xml.attribute("type"));
        String format = xml.attribute("format");
        if (type == null) {
            throw new InputException(place + " has no known type of number; export the file again");
        }
        long offset = format.equals("appended") ? xml.whole("offset") : 0;
        byte[] text = xml.text();
        double[] values;
        try {
            values = switch (format) {
                case "appended" -> decode(appendedAt(offset), type);
                case "binary" -> decode(new Base64Runs(text, 0), type);
                default -> parse(text);
            };
        } catch (InputException failure) {
            throw failure.in(place);
        } catch (IOException | LZ4Exception failure) {
            throw new InputException(place + " cannot be unpacked; it is damaged, so copy or export it again", failure);
        }
        if (expected >= 0 && values.length != expected) {
            throw new InputException(place + " has " + values.length + " values where the header counts " + expected
                    + "; correct one of them, or export the file again");
        }
        return values;
    }

    private double[] parse(byte[] text) {
        StringTokenizer words = new StringTokenizer(new String(text, StandardCharsets.ISO_8859_1));
        int count = words.countTokens();
        soup.hold(8L * count);
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            String word = words.nextToken();
            values[i] = XmlSource.parse(word);
            if (Double.isNaN(values[i]) && !word.matches("(?i)[-+]?(nan|inf).*")) {
                throw new InputException("expected a number but found " + Words.quoted(word) + "; "
                        + (word.contains(",") ? DecimalCommas.REMEDY : "export the file again"));
            }
        }
        return values;
    }

    private InputStream appendedAt(long offset) {
        if (appendedStart < 0 || offset > file.length - appendedStart) {
            throw truncated();
        }
        int start = appendedStart + (int) offset;
        return appendedRaw ? new ByteArrayInputStream(file, start, file.length - start) : new Base64Runs(file, start);
    }

    private static InputException truncated() {
        return new InputException("its data ends too early; the file is truncated, so copy or export it again");
    }

    private static byte[] bytes(InputStream in, long count) throws IOException {
        byte[] bytes = in.readNBytes((int) Math.min(count, ByteSource.MOST_HELD));
        if (bytes.length != count) {
            throw truncated();
        }
        return bytes;
    }

    private long size(InputStream in) throws IOException {
        double size =
                headerType.read(ByteBuffer.wrap(bytes(in, headerType.bytes())).order(order), 0);
        if (size < 0 || size > ByteSource.MOST_HELD) {
            throw new InputException("its header claims " + SoupBuilder.spelled(size)
                    + " bytes; the file is damaged, so copy or export it again");
        }
        return (long) size;
    }

    private double[] decode(InputStream in, ScalarType type) throws IOException {
        byte[] bytes = compressor.isEmpty() ? bytes(in, counted(size(in))) : unpack(in);
        soup.hold(8L * (bytes.length / type.bytes()));
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(order);
        double[] values = new double[bytes.length / type.bytes()];
        Arrays.setAll(values, i -> type.read(buffer, i * type.bytes()));
        return values;
    }

    /** All arrays count together, since any number of them may name the same appended bytes. */
    private long counted(long bytes) {
        if (compressor.isEmpty() && bytes > file.length) {
            throw truncated();
        }
        unpacked += bytes;
        Gunzip.checkRatio(unpacked, file.length, "the data", "save it without compression");
        return bytes;
    }

    /** The header holds the number of blocks, their size, that of a shorter last one, and each one's packed size. */
    private byte[] unpack(InputStream in) throws IOException {
        long blocks = size(in);
        long blockSize = size(in);
        long lastSize = size(in);
        long total = blocks == 0 ? 0 : (blocks - 1) * blockSize + (lastSize == 0 ? blockSize : lastSize);
        InputStream sizes = new ByteArrayInputStream(bytes(in, counted(blocks * headerType.bytes())));
        if (counted(total) > ByteSource.MOST_HELD) {
            throw new InputException("it unpacks to more than 1 GB, the limit; simplify the mesh");
        }
        soup.hold(total);
        byte[] all = new byte[(int) total];
        for (int block = 0; block < blocks; block++) {
            soup.job.checkCancelled();
            int start = (int) (block * blockSize);
            int length = (int) (block + 1 < blocks ? blockSize : total - start);
            if (unpack(bytes(in, counted(size(sizes))), all, start, length) != length) {
                throw truncated();
            }
        }
        return all;
    }

    private int unpack(byte[] packed, byte[] target, int start, int length) throws IOException {
        if (compressor.equals("vtkLZ4DataCompressor")) {
            try {
                return LZ4Factory.safeInstance()
                        .safeDecompressor()
                        .decompress(packed, 0, packed.length, target, start, length);
            } catch (IndexOutOfBoundsException damaged) {
                throw new IOException(damaged);
            }
        }
        InputStream bytes = new ByteArrayInputStream(packed);
        try (InputStream in = switch (compressor) {
            case "vtkZLibDataCompressor" -> new InflaterInputStream(bytes);
            case "vtkLZMADataCompressor" -> new SingleXZInputStream(bytes, LZMA_KILOBYTES, dictionaries);
            default ->
                throw new InputException(
                        "it is packed by " + Words.quoted(compressor) + "; save it with zlib, LZ4 or LZMA");
        }) {
            // Reading on to the end makes the stream compare its checksum.
            return in.readNBytes(target, start, length) + (in.read() < 0 ? 0 : length + 1);
        }
    }
}
