package org.patchbench.workbench.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.patchbench.method.Method;
import org.patchbench.settings.Registry;
import org.patchbench.settings.Settings;
import org.patchbench.workbench.controls.Widgets;

/** The methods in groups, each with its name and what it is for. */
public final class MethodMenu extends Editor<MenuButton> {
    private record About(String group, String key, String title, String purpose) {}

    private static final String SMOOTH = "Smooth through the vertices";
    private static final String BASELINES = "Baselines to compare with";
    private static final String OTHER = "Not made from the mesh";
    private static final List<About> BUILT_IN = List.of(
            new About(
                    SMOOTH, "nielson", "Energy-optimal Nielson", "To compare bases, or try your own. G¹ on any mesh."),
            new About(SMOOTH, "fair", "Fair interpolant", "The least bending, for coarse cages and decimated scans."),
            new About(SMOOTH, "bubble", "Bubble splines", "Local and up to G², on triangles and quads."),
            new About(SMOOTH, "augmented", "Augmented quad surfaces", "Local and up to G², on unevenly spaced quads."),
            new About(BASELINES, "pn", "PN triangles", "Cheap cubic patches, with kinks along the edges."),
            new About(BASELINES, "phong", "Phong tessellation", "The cheapest: quadratic patches, with kinks."),
            new About(BASELINES, "walton-meek", "Walton–Meek patches", "G¹ from one Gregory triangle on each face."),
            new About(BASELINES, "nielson-1987", "Nielson's 1987 scheme", "The original G¹ side-vertex interpolant."),
            new About(BASELINES, "loop", "Loop subdivision", "For triangles. Smooth, but misses the vertices."),
            new About(
                    BASELINES,
                    "catmull-clark",
                    "Catmull–Clark subdivision",
                    "For quads. Smooth, but misses the vertices."),
            new About(
                    OTHER,
                    "trigonometric-patches",
                    "Trigonometric patches",
                    "Exact tori, spheres and cyclides, or a control net."),
            new About(OTHER, "imported", "Imported surface", "Another program's result, to measure beside these."));

    MethodMenu(SettingRow owner) {
        super(Widgets.styled(new MenuButton(), "check-list"));
        // Later, since a choice rebuilds the sheet while the menu is still handling the click.
        control.getItems().setAll(items(type -> Platform.runLater(() -> owner.commit("", Settings.nameOf(type)))));
        control.setMaxWidth(Double.MAX_VALUE);
    }

    /** The items of a menu that hands over the chosen method's record. */
    public static List<MenuItem> items(Consumer<Class<?>> choose) {
        Map<String, List<MenuItem>> groups = new LinkedHashMap<>();
        BUILT_IN.forEach(about -> groups.putIfAbsent(about.group, new ArrayList<>()));
        for (Class<?> type : Registry.recordsOf(Method.class)) {
            About about = about(Settings.nameOf(type));
            Label title = Widgets.label(about.title, "subject");
            title.setPrefWidth(190);
            Label key = Widgets.label(about.key, "muted", "small");
            Label purpose = Widgets.label(about.purpose);
            purpose.setPrefWidth(370);
            MenuItem item = new CustomMenuItem(Widgets.row(title, purpose, key));
            item.setId("method-" + about.key);
            item.setText(about.title);
            item.setOnAction(event -> choose.accept(type));
            groups.computeIfAbsent(about.group, any -> new ArrayList<>()).add(item);
        }
        List<MenuItem> items = new ArrayList<>();
        groups.forEach((group, members) -> {
            MenuItem heading = new CustomMenuItem(Widgets.label(group, "muted"), false);
            heading.getStyleClass().add("menu-heading");
            heading.setDisable(true);
            items.add(heading);
            items.addAll(members);
        });
        return items;
    }

    private static About about(String key) {
        return BUILT_IN.stream()
                .filter(about -> about.key.equals(key))
                .findFirst()
                .orElse(new About("From plugins", key, key, ""));
    }

    @Override
    void display(Settings.Entry entry) {
        control.setText(about(entry.text()).title);
    }
}
