package org.patchbench.experiment;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patchbench.support.InputException;
import org.patchbench.support.Warning;
import org.patchbench.support.Words;

/** File names as a project stores them: relative to its folder, with forward slashes. */
final class ProjectPaths {
    private static final Pattern FILE_VALUE = Pattern.compile("(\\bfile[\"']?\\s*:\\s*\")((?:[^\"\\\\\\n]++|\\\\.)*+)");
    private static final Pattern SEPARATOR = Pattern.compile("\\\\\\\\|\\\\(?![\"/]|u\\p{XDigit}{4})");

    private ProjectPaths() {}

    /** Turns the backslashes of Windows paths into slashes before JSON reads {@code \b} or {@code \t} as an escape. */
    static String withForwardSlashes(String json) {
        return json.indexOf('\\') < 0
                ? json
                : FILE_VALUE
                        .matcher(json)
                        .replaceAll(value -> Matcher.quoteReplacement(value.group(1)
                                + SEPARATOR.matcher(value.group(2)).replaceAll("/")));
    }

    static Path of(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new InputException(
                    Words.quoted(name) + " is no file name on this system or under this locale; rename the file",
                    invalid);
        }
    }

    static boolean isPipeOrDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    /** The file that a project in {@code folder} means. One that is gone is also looked for beside the project. */
    static Path resolve(String stored, Path folder, Consumer<Warning> warnings) {
        String name = stored.replace('\\', '/');
        Path named = physical(folder).resolve(of(name));
        if (isPipeOrDevice(named)) {
            throw new InputException(named + " is a pipe or a device; a project may name only files");
        }
        Path beside = physical(folder).resolve(of(name.substring(name.lastIndexOf('/') + 1)));
        if (!Files.exists(named) && Files.isRegularFile(beside)) {
            warnings.accept(Warning.of("mesh-relinked", named + " is missing, so " + beside + " is used"));
            return beside;
        }
        Path tidy = named.normalize();
        return Files.exists(named) && !Files.exists(tidy) ? named : tidy;
    }

    /** A file of a stored sweep. Its rows are headed by this name, so a relative one stays short. */
    static String fromWorkingFolder(String name, Path folder) {
        return of(name).isAbsolute() ? name : relativise(resolve(name, folder, ignored -> {}), Path.of(""));
    }

    static String relativise(Path file, Path folder) {
        Path parent = file.toAbsolutePath().getParent();
        Path from = physical(folder);
        // A file below the project keeps its name even through a link, so that the two can be moved together.
        Path to = file.normalize().startsWith(from) || parent == null
                ? file.normalize()
                : physical(parent).resolve(file.getFileName());
        return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** ".." leaves a linked folder by its real parent. */
    private static Path physical(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException absent) {
            return folder.toAbsolutePath().normalize();
        }
    }
}
