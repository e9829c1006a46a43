package org.patchbench.mesh.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** STL, text or binary. Each facet gets vertices of its own; the order of its corners counts, not its normal. */
final class StlReader {
    private static final int MOST_PADDING = 1024;
    private static final int TITLE_BYTES = 80;
    static final int HEADER_BYTES = TITLE_BYTES + 4;
    static final int FACET_BYTES = 50;

    private StlReader() {}

    private static long declaredCount(byte[] head) {
        return head.length < HEADER_BYTES
                ? -1
                : Integer.toUnsignedLong(
                        ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt(TITLE_BYTES));
    }

    /** The one sure sign of a binary STL file. */
    static boolean hasBinaryLength(byte[] head, long size) {
        return declaredCount(head) > 0 && size == HEADER_BYTES + FACET_BYTES * declaredCount(head);
    }

    /**
     * Whether the count accounts for the file but for some padding, or the file holds whole facets whatever it says.
     * Without its length, as through a pipe, only the count can speak for a file.
     */
    static boolean isLikelyBinary(byte[] head, long size) {
        long count = declaredCount(head);
        long spare = size - HEADER_BYTES - FACET_BYTES * count;
        boolean accounted = count > 0 && (size < 0 || (spare >= 0 && spare < MOST_PADDING));
        return count >= 0 && count <= SoupBuilder.MAX_FACES && (accounted || holdsWholeFacets(size));
    }

    private static boolean holdsWholeFacets(long size) {
        return size > HEADER_BYTES && (size - HEADER_BYTES) % FACET_BYTES == 0;
    }

    static void readBinary(ByteSource bytes, SoupBuilder soup) throws IOException {
        long count = declaredCount(bytes.peek(HEADER_BYTES));
        bytes.take(HEADER_BYTES);
        bytes.order(ByteOrder.LITTLE_ENDIAN);
        // An exporter that streams its facets may never come back to fill in the count.
        if (count == 0 && holdsWholeFacets(bytes.size)) {
            count = (bytes.size - HEADER_BYTES) / FACET_BYTES;
            soup.warn("facet-count", "the header counts no facets, so their number was taken from the file's length");
        }
        SoupBuilder.checkDeclared(3 * count, count);
        for (long facet = 0; facet < count; facet++) {
            bytes.take(3 * Float.BYTES);
            for (int corner = 0; corner < 3; corner++) {
                soup.addCorner(soup.vertexCount());
                soup.addVertex(
                        bytes.number(ScalarType.FLOAT32),
                        bytes.number(ScalarType.FLOAT32),
                        bytes.number(ScalarType.FLOAT32));
            }
            bytes.take(Short.BYTES);
            soup.endFace();
        }
        if (bytes.hasMoreThanPadding()) {
            soup.warnOfExtraData();
        }
    }

    static void readText(TextSource text, SoupBuilder soup) throws IOException {
        boolean closed = false;
        long nameLine = 0;
        String previous = "";
        while (text.seekWord()) {
            String word = text.word();
            boolean loop = word.equals("outerloop") || (word.equals("loop") && previous.equals("outer"));
            // A solid's name may hold any words, but a whole file may be on that one line too.
            if (loop && (text.lineNumber() != nameLine || text.peekWord().equals("vertex"))) {
                readLoop(text, soup);
                closed = false;
            } else if (word.startsWith("solid") || word.startsWith("endsolid")) {
                closed |= word.startsWith("end") || previous.equals("end");
                nameLine = text.lineNumber();
            } else if (word.equals("vertex") && text.lineNumber() != nameLine) {
                throw text.error("a vertex comes before \"outer loop\"; correct the facet or export the file again");
            }
            previous = word;
        }
        if (!closed && !previous.equals("endfacet") && soup.faceCount() > 0) {
            throw text.error("the file ends too early, within a facet; it is truncated, so copy or export it again");
        }
        if (!closed) {
            soup.warn("no-endsolid", "the file stops without \"endsolid\" and may be truncated");
        }
    }

    private static void readLoop(TextSource text, SoupBuilder soup) throws IOException {
        while (text.seek("endloop").peekWord().equals("vertex")) {
            text.skipWord();
            soup.addCorner(soup.vertexCount());
            soup.addVertex(
                    text.seek("endloop").coordinate(),
                    text.seek("endloop").coordinate(),
                    text.seek("endloop").coordinate());
        }
        if (!text.peekWord().equals("endloop") && !text.peekWord().equals("end")) {
            throw text.expected("\"vertex\" or \"endloop\"");
        }
        text.skipWord();
        soup.endFace();
    }
}
