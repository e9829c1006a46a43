package org.patchbench.experiment;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.mesh.read.MeshReader;
import org.patchbench.support.InputException;

/** Finds {@link MeshSource#withheld withheld} meshes again by their hashes, whatever their files are now called. */
public final class MeshSearch {
    private static final int DIGITS_SHOWN = 12;

    private final List<Path> given;
    private final @Nullable Path folder;
    private final Function<Path, Project> open;
    private final Map<Path, String> hashes = new HashMap<>();
    private final Map<File, Map<Long, List<File>>> bySize = new HashMap<>();
    private final Set<Path> used = new HashSet<>();

    /**
     * @param given the files that the user offers
     * @param folder where else to look
     * @param open opens a project or a figure in which a mesh may be embedded
     */
    public MeshSearch(List<Path> given, @Nullable Path folder, Function<Path, Project> open) {
        this.given = given.stream().map(Path::toAbsolutePath).toList();
        this.folder = folder;
        this.open = open;
    }

    /**
     * The project with the meshes that are found. The others stay withheld.
     *
     * @throws InputException if a given file is none of its meshes
     */
    public Project in(Project project) {
        for (Path file : given) {
            if (!Files.isRegularFile(file)) {
                throw new InputException(file + ": no such file; check the path");
            }
        }
        Experiment stored = project.experiment();
        List<File> places = stored.sources().stream().anyMatch(MeshSource::isWithheld) ? places(stored) : List.of();
        Experiment found = stored.withSources(mesh -> mesh.isWithheld() ? find(mesh, places) : mesh);
        for (Path file : given) {
            if (!used.contains(file)) {
                Optional<MeshSource> missing =
                        found.sources().stream().filter(MeshSource::isWithheld).findFirst();
                throw new InputException(file + " is none of the meshes that the input knows by their hash"
                        + missing.map(mesh -> ", which needs " + describe(mesh)).orElse("")
                        + "; to use another mesh, set mesh.file");
            }
        }
        return project.withExperiment(found);
    }

    private MeshSource find(MeshSource wanted, List<File> places) {
        List<MeshSource> offered = new ArrayList<>();
        for (Path file : given) {
            match(wanted, file).ifPresent(mesh -> {
                used.add(file);
                offered.add(mesh);
            });
        }
        return offered.stream()
                .findFirst()
                .or(() -> candidates(wanted.bytes(), places)
                        .flatMap(file -> match(wanted, file.toPath()).stream())
                        .findFirst())
                .orElse(wanted);
    }

    /** A collection usually has a folder of its own, so one given mesh leads to the rest, and so does a report beside that folder. */
    private List<File> places(Experiment stored) {
        Stream<File> below = own().filter(any -> !stored.rankings().isEmpty())
                .flatMap(MeshSearch::listed)
                .filter(File::isDirectory);
        return Stream.of(own(), given.stream().map(file -> file.toFile().getParentFile()), below)
                .flatMap(folders -> folders)
                .toList();
    }

    private Stream<File> own() {
        return Stream.ofNullable(folder).map(Path::toFile);
    }

    private Stream<File> candidates(@Nullable Double bytes, List<File> places) {
        if (bytes == null) {
            return own().flatMap(MeshSearch::listed)
                    .filter(file -> file.isFile() && file.getName().matches("(?is).*\\.(json|png|pdf|svg)"));
        }
        return places.stream()
                .map(place -> bySize.computeIfAbsent(
                        place, any -> listed(place).filter(File::isFile).collect(Collectors.groupingBy(File::length))))
                .flatMap(files -> files.getOrDefault(bytes.longValue(), List.of()).stream());
    }

    private static Stream<File> listed(File folder) {
        return Stream.ofNullable(folder.listFiles()).flatMap(Stream::of).sorted();
    }

    /** A file is hashed only if it has the right size. A mesh without a size was embedded, so it is known by its lists. */
    private Optional<MeshSource> match(MeshSource wanted, Path file) {
        String hash = Objects.requireNonNull(wanted.sha256());
        Double bytes = wanted.bytes();
        try {
            if (bytes != null) {
                return bytes == file.toFile().length()
                                && hash.equalsIgnoreCase(hashes.computeIfAbsent(file, MeshReader::sha256))
                        ? Optional.of(MeshSource.ofFile(file.toString(), hash))
                        : Optional.empty();
            }
            return open.apply(file).experiment().sources().stream()
                    .filter(mesh ->
                            mesh.vertices() != null || file.equals(mesh.path().orElse(null)))
                    .map(MeshSource::embedded)
                    .filter(mesh -> hash.equalsIgnoreCase(EmbeddedMesh.sha256(mesh)))
                    .findFirst();
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    /** A withheld mesh in a message. */
    static String describe(MeshSource mesh) {
        String hash = Objects.requireNonNull(mesh.sha256());
        return mesh.bytes() == null
                ? "a mesh that was embedded in a project or a figure"
                : "a mesh file of " + mesh.bytes().longValue() + " bytes whose SHA-256 starts with "
                        + hash.substring(0, Math.min(DIGITS_SHOWN, hash.length()));
    }
}
