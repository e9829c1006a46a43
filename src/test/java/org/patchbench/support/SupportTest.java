package org.patchbench.support;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupportTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileWholeAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("result.txt"), "old");
        InputException failure = assertThrows(
                InputException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }));
        assertTrue(failure.getMessage().endsWith("result.txt: cannot write it: No space left on device"));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"result.txt"}, folder.toFile().list());
    }

    @Test
    void aWriteClearsOnlyItsOwnOldLeftovers() throws IOException {
        List<Path> files = Stream.of(".patchbench-1f.tmp", ".patchbench-notes.tmp", ".patchbench-2e.tmp")
                .map(folder::resolve)
                .toList();
        for (Path file : files.subList(0, 2)) {
            Files.setLastModifiedTime(Files.createFile(file), FileTime.fromMillis(0));
        }
        Files.createFile(files.get(2));
        AtomicFile.writeText(folder.resolve("result.txt"), "new");
        assertEquals(
                List.of(false, true, true), files.stream().map(Files::exists).toList());
    }

    @Test
    void anInputIsRecognisedThroughALink() throws IOException {
        Path input = Files.writeString(folder.resolve("in.obj"), "");
        Path link = Files.createSymbolicLink(folder.resolve("link.obj"), input);
        assertThrows(InputException.class, () -> AtomicFile.requireDistinct(link, List.of(input)));
    }

    @Test
    void aParallelLoopVisitsEveryIndexOnceAndThrowsTheEarliestFailure() {
        int[] visits = new int[10_000];
        Job.onThreads(3).forEach(visits.length, index -> visits[index]++);
        assertTrue(Arrays.stream(visits).allMatch(count -> count == 1));
        InputException first = assertThrows(
                InputException.class,
                () -> Job.onThreads(3).forEach(visits.length, index -> {
                    if (index >= 700) {
                        throw new InputException("at " + index);
                    }
                }));
        assertEquals("at 700", first.getMessage());
    }

    @Property(seed = "3", tries = 500)
    void exactTextReadsBackAsTheSameDouble(@ForAll long bits) {
        double value = new Random(bits).nextGaussian() * Math.pow(10, (double) (bits % 300));
        assertEquals(value, Double.parseDouble(Words.exact(value)));
    }
}
