package org.patchbench.support;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.function.IORunnable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DurableOutputTest {
    private final byte[] block = new byte[DurableOutput.BYTES_BETWEEN_SYNCS];

    @Test
    void syncsEarlyAndAgainAfterTheLastByte() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        AtomicInteger syncs = new AtomicInteger();
        AtomicInteger syncedBytes = new AtomicInteger();
        try (DurableOutput out = new DurableOutput(file, () -> {
            syncs.incrementAndGet();
            syncedBytes.set(file.size());
        })) {
            out.write(block);
            out.write(7);
            out.finish();
        }
        assertEquals(2, syncs.get());
        assertEquals(block.length + 1, syncedBytes.get());
    }

    @Test
    void anAbandonedOutputIsNotSynced() throws IOException {
        AtomicInteger syncs = new AtomicInteger();
        try (OutputStream out = new DurableOutput(OutputStream.nullOutputStream(), syncs::incrementAndGet)) {
            out.write(7);
        }
        assertEquals(0, syncs.get());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100_000})
    void anEarlySyncsFailureIsReportedThoughLaterOnesSucceed(int blocks) {
        AtomicInteger syncs = new AtomicInteger();
        IORunnable failsOnce = () -> {
            if (syncs.getAndIncrement() == 0) {
                throw new IOException("Input/output error");
            }
        };
        IOException failure = assertThrows(IOException.class, () -> {
            try (OutputStream out =
                    new BufferedOutputStream(new DurableOutput(OutputStream.nullOutputStream(), failsOnce))) {
                for (int i = 0; i < blocks; i++) {
                    out.write(block);
                }
            }
        });
        assertEquals("Input/output error", failure.getMessage());
    }

    @Test
    void aFileLongEnoughToSyncEarlyArrivesWhole(@TempDir Path folder) throws IOException {
        byte[] content = new byte[2 * block.length + 12_345];
        new Random(1).nextBytes(content);
        Path file = folder.resolve("long.bin");
        AtomicFile.write(file, out -> {
            for (int from = 0; from < content.length; from += 50_001) {
                out.write(content, from, Math.min(50_001, content.length - from));
            }
        });
        assertArrayEquals(content, Files.readAllBytes(file));
        assertArrayEquals(new String[] {"long.bin"}, folder.toFile().list());
    }
}
