package org.patchbench.workbench.panels;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.patchbench.support.Resources;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Dialogs;
import org.patchbench.workbench.controls.Widgets;

/** The dialogs of the Help menu. */
final class Help {
    private static final List<List<String>> GESTURES = List.of(
            List.of("Drag, or arrow keys", "Turn"),
            List.of("Right-drag, or Shift", "Pan"),
            List.of("Wheel, or + and −", "Zoom"),
            List.of("Click, or Enter", "Probe the surface"),
            List.of("X, Y, Z or N", "Drag points along a line"),
            List.of("Escape", "Clear the probe"),
            List.of("Tab", "Go to the next control"));

    private Help() {}

    static void showKeys(Dialogs dialogs, List<Action> actions) {
        List<List<String>> lines = new ArrayList<>(GESTURES);
        for (Action action : actions) {
            KeyCombination keys = action.shortcut();
            if (keys != null) {
                lines.add(List.of(keys.getDisplayText(), action.title().replace("…", "")));
            }
        }
        int half = (lines.size() + 1) / 2;
        dialogs.show(
                "Mouse and keys",
                new HBox(36, table(lines.subList(0, half)), table(lines.subList(half, lines.size()))),
                dialogs.closeButton("Close"));
    }

    static void showAbout(Dialogs dialogs) {
        Label text = Widgets.paragraph(
                "Turns a coarse mesh into a smooth surface through its vertices, and compares the ways of doing so.\n\nJava "
                        + Runtime.version().feature() + ", JavaFX " + System.getProperty("javafx.version", ""));
        text.setPrefWidth(380);
        dialogs.show("Patchbench " + Resources.version(), text, dialogs.closeButton("Close"));
    }

    private static GridPane table(List<List<String>> lines) {
        GridPane table = Widgets.styled(new GridPane(), "form");
        for (List<String> line : lines) {
            table.addRow(table.getRowCount(), Widgets.label(line.get(0), "muted"), Widgets.label(line.get(1)));
        }
        return table;
    }
}
