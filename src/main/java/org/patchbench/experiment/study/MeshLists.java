package org.patchbench.experiment.study;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.experiment.Examples;
import org.patchbench.experiment.MeshCollection;
import org.patchbench.experiment.MeshSource;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.mesh.read.MeshReader;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** Finds the meshes that a user means by files, folders, globs, suites and shapes. */
public final class MeshLists {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private MeshLists() {}

    /**
     * The meshes in the order given, and those of one folder or glob by name. A file is called by its name, with as many of
     * its folders as set it apart.
     *
     * @throws InputException if an item finds nothing
     */
    public static MeshCollection of(List<String> items) {
        Map<String, List<Path>> found = new HashMap<>();
        for (String item : items) {
            if (!item.startsWith(Suites.PREFIX) && !Examples.isBuiltIn(item)) {
                found.put(item, files(item));
            }
        }
        Map<Path, List<Path>> namesakes = found.values().stream()
                .flatMap(List::stream)
                .distinct()
                .collect(Collectors.groupingBy(Path::getFileName));
        Map<String, MeshSource> meshes = new LinkedHashMap<>();
        for (String item : items) {
            if (item.startsWith(Suites.PREFIX)) {
                meshes.putAll(
                        Suites.named(item.substring(Suites.PREFIX.length())).meshes());
            } else if (Examples.isBuiltIn(item)) {
                Optional.ofNullable(Examples.builtIn(item).experiment().mesh())
                        .ifPresent(mesh -> meshes.put(item, mesh.source()));
            }
            for (Path file : found.getOrDefault(item, List.of())) {
                String name = name(file, namesakes.getOrDefault(file.getFileName(), List.of()));
                meshes.put(name, MeshSpec.of(file).source());
            }
        }
        return new MeshCollection(meshes, Map.of());
    }

    private static String name(Path file, List<Path> namesakes) {
        int count = file.getNameCount();
        return IntStream.range(0, count)
                .mapToObj(folders -> file.subpath(count - 1 - folders, count))
                .filter(end ->
                        namesakes.stream().filter(other -> other.endsWith(end)).count() == 1)
                .findFirst()
                .orElse(file)
                .toString()
                .replace(File.separatorChar, '/');
    }

    private static List<Path> files(String item) {
        File named = new File(item);
        if (named.isFile()) {
            return List.of(named.toPath().toAbsolutePath().normalize());
        }
        Matcher wildcard = WILDCARD.matcher(item);
        if (named.isDirectory()) {
            return below(named.toPath(), 1, MeshLists::isNamedAsMesh, item + ": the folder holds no mesh file");
        }
        if (!wildcard.find()) {
            throw new InputException(item + ": no such file or folder; check the path");
        }
        String slashed = item.replace(File.separatorChar, '/');
        int cut = slashed.lastIndexOf('/', wildcard.start()) + 1;
        String glob = slashed.substring(cut);
        Path folder = Path.of(item.substring(0, cut));
        try {
            // As in a shell, "**/" also stands for no folder at all.
            PathMatcher deep = folder.getFileSystem().getPathMatcher("glob:" + glob);
            PathMatcher flat = folder.getFileSystem().getPathMatcher("glob:" + glob.replace("**/", ""));
            return below(
                    folder,
                    glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length,
                    file -> deep.matches(file) || flat.matches(file),
                    item + ": no file matches");
        } catch (PatternSyntaxException invalid) {
            throw new InputException(Words.quoted(item) + " is no glob; close its brackets", invalid);
        }
    }

    /** A table in a folder of meshes is more often an index, or our own output, than scattered data. */
    private static boolean isNamedAsMesh(Path file) {
        String extension = file.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
        return MeshReader.EXTENSIONS.contains(extension) && !extension.matches("[ct]sv");
    }

    /** Hidden files are passed over, as a shell does; macOS leaves one beside each file that it copies. */
    private static List<Path> below(Path folder, int depth, Predicate<Path> wanted, String ifNone) {
        Path root = folder.toAbsolutePath().normalize();
        try (Stream<Path> all = Files.walk(root, depth, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = all.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().startsWith(".")
                            && wanted.test(root.relativize(file)))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new InputException(ifNone + "; check the path");
            }
            return files;
        } catch (IOException failure) {
            throw InputException.ofFile("read", root, failure);
        } catch (UncheckedIOException failure) {
            throw InputException.ofFile("read", root, Objects.requireNonNull(failure.getCause()));
        }
    }
}
