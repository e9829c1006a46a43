package org.patchbench.workbench.document;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Project;
import org.patchbench.support.InputException;
import org.patchbench.support.UserFolder;

/**
 * One window's copy of its unsaved work. The window holds a lock beside the copy, and the system drops that lock when
 * the process dies, so a copy without a lock is one to recover.
 */
public final class Autosave implements AutoCloseable {
    /** Closing any channel to a file drops this process's lock on it, so our own locks are never probed. */
    private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path copy;
    private @Nullable FileChannel lock;

    /** Work that a window left behind. */
    public record Orphan(Path copy) {
        /** The experiment, tied to the project file that it was an edit of. */
        public Project read() {
            Experiment experiment = Project.open(copy).experiment();
            Optional<Path> file =
                    note(".origin").filter(path -> !path.isEmpty()).map(Path::of);
            return new Project(experiment, file.orElse(null), List.of());
        }

        /** What the window called the work. */
        public Optional<String> name() {
            return note(".name");
        }

        private Optional<String> note(String extension) {
            try {
                return Optional.of(Files.readString(beside(copy, extension)));
            } catch (IOException unknown) {
                return Optional.empty();
            }
        }

        public Instant time() {
            return Instant.ofEpochMilli(copy.toFile().lastModified());
        }

        public void discard() {
            for (String extension : List.of(".json", ".origin", ".name", ".lock")) {
                Path file = beside(copy, extension);
                try {
                    if (Files.exists(file)) {
                        Files.delete(file);
                    }
                } catch (IOException failure) {
                    throw InputException.ofFile("remove", file, failure);
                }
            }
        }
    }

    public Autosave(Path userFolder) {
        folder = userFolder.resolve("autosave");
        copy = folder.resolve(UUID.randomUUID() + ".json");
        OWN.add(copy.toFile().getName());
    }

    public synchronized void write(Experiment experiment, String name, @Nullable Path file) {
        UserFolder.write(beside(copy, ".name"), name);
        String origin = file == null ? "" : file.toAbsolutePath().toString();
        UserFolder.write(beside(copy, ".origin"), origin);
        if (lock == null) {
            try {
                lock = FileChannel.open(beside(copy, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                lock.lock();
            } catch (IOException noLocks) {
                // Some network file systems have none. The copy is still worth writing.
            }
        }
        UserFolder.write(copy, Project.of(experiment).toJson());
    }

    /** Removes the copy, once the work is saved or given up. */
    public synchronized void clear() {
        unlock();
        new Orphan(copy).discard();
    }

    /** Leaves the copy, if there is one, to be recovered. */
    @Override
    public synchronized void close() {
        unlock();
        OWN.remove(copy.toFile().getName());
    }

    /** The copies of windows that are gone, newest first. */
    public List<Orphan> orphans() {
        File[] files =
                folder.toFile().listFiles((parent, name) -> name.matches("[\\w-]+\\.json") && !OWN.contains(name));
        return files == null
                ? List.of()
                : Arrays.stream(files)
                        .map(File::toPath)
                        .filter(other -> !isLocked(beside(other, ".lock")))
                        .map(Orphan::new)
                        .sorted(Comparator.comparing(Orphan::time).reversed())
                        .toList();
    }

    private void unlock() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException failure) {
            throw InputException.ofFile("close", beside(copy, ".lock"), failure);
        } finally {
            lock = null;
        }
    }

    private static boolean isLocked(Path file) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        } catch (IOException absent) {
            return false;
        }
    }

    private static Path beside(Path copy, String extension) {
        return copy.resolveSibling(copy.toFile().getName().replace(".json", extension));
    }
}
