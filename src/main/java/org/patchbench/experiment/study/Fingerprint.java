package org.patchbench.experiment.study;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.patchbench.mesh.PolygonSoup;

/** A SHA-256 of some inputs that is the same on every machine. */
final class Fingerprint {
    private final MessageDigest digest = DigestUtils.getSha256Digest();
    private final ByteBuffer word = ByteBuffer.allocate(Long.BYTES);

    static String of(String... texts) {
        Fingerprint print = new Fingerprint();
        for (String text : texts) {
            print.add(text.length());
            print.digest.update(text.getBytes(StandardCharsets.UTF_8));
        }
        return print.hex();
    }

    Fingerprint add(PolygonSoup polygons) {
        double[] normals = Objects.requireNonNullElse(polygons.normals(), new double[0]);
        for (double[] numbers : List.of(polygons.positions(), normals)) {
            add(numbers.length);
            Arrays.stream(numbers).mapToLong(Double::doubleToLongBits).forEachOrdered(this::add);
        }
        IntStream.concat(Arrays.stream(polygons.faceStarts()), Arrays.stream(polygons.corners()))
                .forEachOrdered(this::add);
        return this;
    }

    String hex() {
        return HexFormat.of().formatHex(digest.digest());
    }

    private void add(long value) {
        digest.update(word.putLong(0, value).array());
    }
}
