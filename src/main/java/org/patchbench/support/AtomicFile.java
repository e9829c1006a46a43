package org.patchbench.support;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/** Writes a file beside its place and moves it there, so that a full disk or a kill leaves the old file whole. */
public final class AtomicFile {
    /** Produces a file's bytes. It may close the stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final int MOST_LINKS = 40;
    private static final int MOVE_ATTEMPTS = 6;
    private static final Pattern TEMPORARY = Pattern.compile("\\.patchbench-[0-9a-f]{1,16}\\.tmp");
    private static final Set<Path> CLEARED = ConcurrentHashMap.newKeySet();

    private AtomicFile() {}

    public static void writeText(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes the file, following a symbolic link and keeping the permissions of the file it replaces. */
    public static void write(Path file, Content content) {
        try {
            boolean replaces = Files.exists(file);
            if (replaces && !Files.isRegularFile(file)) {
                throw new IOException("it is not a regular file");
            }
            Path target = followed(file);
            if (replaces && (!Files.isWritable(target) || isReadOnly(target))) {
                throw new IOException("it is read-only");
            }
            clearLeftovers(Objects.requireNonNull(target.getParent()));
            String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
            Path temporary = target.resolveSibling(".patchbench-" + unique + ".tmp");
            Thread cleanUp = new Thread(() -> discard(temporary));
            unlessEnding(() -> Runtime.getRuntime().addShutdownHook(cleanUp));
            try {
                fill(temporary, content);
                if (replaces) {
                    copyPermissions(target, temporary);
                }
                move(temporary, target);
            } finally {
                discard(temporary);
                unlessEnding(() -> Runtime.getRuntime().removeShutdownHook(cleanUp));
            }
        } catch (IOException failure) {
            throw InputException.ofFile("write", file, failure);
        } catch (UncheckedIOException failure) {
            throw InputException.ofFile("write", file, Objects.requireNonNull(failure.getCause()));
        }
    }

    /** Windows refuses while a virus scanner or an indexer has either file open, which is seldom for long. */
    private static void move(Path temporary, Path target) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
                return;
            } catch (FileSystemException refused) {
                if (attempt == MOVE_ATTEMPTS) {
                    throw refused;
                }
                LockSupport.parkNanos(Duration.ofMillis(10L << attempt).toNanos());
            }
        }
    }

    /** Removes what killed runs left in a folder. A younger file may belong to a run that is still writing. */
    private static void clearLeftovers(Path folder) {
        if (!CLEARED.add(folder)) {
            return;
        }
        Instant stale = Instant.now().minus(Duration.ofDays(1));
        try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(
                folder,
                file -> TEMPORARY.matcher(String.valueOf(file.getFileName())).matches())) {
            for (Path leftover : leftovers) {
                if (Files.getLastModifiedTime(leftover).toInstant().isBefore(stale)) {
                    discard(leftover);
                }
            }
        } catch (IOException | DirectoryIteratorException ignored) {
            // Tidying must not stop the write.
        }
    }

    /** The file that a name leads to, which need not exist. The names of open streams lead to files that are not ours. */
    private static Path followed(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            Path folder = Objects.requireNonNull(target.getParent()).toRealPath();
            if (links == MOST_LINKS || (folder.startsWith("/proc") && folder.endsWith("fd"))) {
                throw new IOException("it is not a regular file");
            }
            target = folder.resolve(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** The administrator may write anything, but should not by accident. */
    private static boolean isReadOnly(Path file) throws IOException {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class) != null
                && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                        .contains("w");
    }

    private static void copyPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (IOException | UnsupportedOperationException ignored) {
            // Memory sticks and network shares often have no permissions to keep.
        }
    }

    /** Refuses an output that is one of the inputs, under whatever name or link. */
    public static void requireDistinct(Path output, Collection<Path> inputs) {
        for (Path input : inputs) {
            try {
                if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                    throw new InputException(output + ": the output would overwrite an input; choose another name");
                }
            } catch (IOException failure) {
                throw InputException.ofFile("write", output, failure);
            }
        }
    }

    /** Refuses an output whose folder is missing, so that a long run does not find that out at its end. */
    public static void requireFolder(Path output) {
        Path folder = output.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw InputException.ofFile("write", output, new NoSuchFileException(folder.toString()));
        }
    }

    private static void fill(Path temporary, Content content) throws IOException {
        // Without syncing, a power cut could leave the new name on an empty file.
        try (OutputStream file = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
                FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE);
                DurableOutput durable = new DurableOutput(file, () -> channel.force(false))) {
            OutputStream out = new BufferedOutputStream(durable, 1 << 16);
            content.writeTo(out);
            out.flush();
            durable.finish();
        }
    }

    private static void discard(Path temporary) {
        try {
            Files.deleteIfExists(temporary);
        } catch (IOException ignored) {
            // A stray hidden file is harmless, and the error that matters is the write's own.
        }
    }

    private static void unlessEnding(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
        } catch (IllegalStateException ignored) {
            // The program is ending and its hooks are already running; the write may still finish.
        }
    }
}
