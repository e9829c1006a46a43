package org.patchbench.workbench.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.patchbench.settings.Json;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.UserFolder;
import org.patchbench.view.Theme;

/** A user's choices that belong to no experiment. */
public record Preferences(
        @Setting(help = "Whether the window is dark.", byDefault = "false")
        boolean dark,

        @Setting(help = "Whether the results drawer is open.", byDefault = "true")
        boolean drawer,

        @Setting(
                help = "Whether the viewports use the CPU renderer even where there is 3D support.",
                byDefault = "false")
        boolean cpuRenderer,

        @Setting(
                help = "The most triangles that the surfaces in all viewports have together.",
                byDefault = "200000",
                range = "[1000, 2000000]")
        int triangleBudget,

        @Setting(help = "The files opened last, newest first.", byDefault = "[]")
        List<String> recent,

        @Setting(help = "The window's x, y, width and height when it is not maximised.", byDefault = "[]")
        List<Integer> window,

        @Setting(help = "Whether the window is maximised.", byDefault = "false")
        boolean maximised,

        @Setting(
                help = "The widths of the left and right side, and the drawer's height.",
                byDefault = "[228, 330, 215]",
                range = "[0, 10000]",
                length = "[3, 3]")
        List<Integer> panes,

        @Setting(help = "What was last chosen in the dialogs, by dialog and setting.", byDefault = "{}")
        Map<String, String> choices) {

    private static final int MAX_RECENT = 10;

    public Preferences {
        recent = List.copyOf(recent);
        choices = Collections.unmodifiableMap(new TreeMap<>(choices));
    }

    /** The preferences in a user's folder. Missing or damaged ones give the defaults. */
    public static Preferences load(Path folder) {
        try {
            return Settings.read(Preferences.class, Files.readString(fileIn(folder)));
        } catch (IOException | InputException unusable) {
            return Settings.defaults(Preferences.class);
        }
    }

    public void save(Path folder) {
        UserFolder.write(fileIn(folder), Json.pretty(Settings.write(this)));
    }

    private static Path fileIn(Path folder) {
        return folder.resolve("preferences.json");
    }

    public Preferences with(String key, Object value) {
        return Settings.replace(this, key, value);
    }

    public Preferences withRecent(Path file) {
        String name = file.toAbsolutePath().normalize().toString();
        Stream<String> names = Stream.concat(Stream.of(name), recent.stream());
        return with("recent", names.distinct().limit(MAX_RECENT).toList());
    }

    public Theme theme() {
        return dark ? Theme.DARK : Theme.PAPER;
    }
}
