package org.patchbench.workbench.actions;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.figure.FigureFormat;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.session.Session;
import org.patchbench.workbench.viewport.ViewportGrid;

/** Opening, saving and exporting. */
public final class FileActions {
    public final Action open;
    public final Action examples;
    public final Action save;
    public final Action saveAs;
    public final Action exportSurface;
    public final Action exportFigure;
    public final Action quit;

    private final Session session;
    private final Opening opening;

    FileActions(Session session, ViewportGrid grid, Opening opening, Saving saving, Runnable close) {
        this.session = session;
        this.opening = opening;
        BooleanSupplier hasSurface =
                () -> session.isWorking() && session.panel().isPresent();
        open = Action.of(
                        "Open…",
                        "A project, a mesh, or a figure that Patchbench exported.",
                        () -> session.picker.toOpen("Open", FileKinds.INPUTS).ifPresent(opening::open))
                .icon(Feather.FOLDER)
                .keys("Shortcut+O");
        examples = Action.of(
                        "Start page",
                        "The examples and recent files.",
                        () -> session.showStartPage(!session.isOnStartPage()))
                .icon(Feather.GRID)
                .keys("Shortcut+N")
                .checkedIf(session::isOnStartPage);
        save = Action.of("Save", "Writes the project, with every value spelt out.", () -> saving.save(() -> {}))
                .icon(Feather.SAVE)
                .keys("Shortcut+S")
                .when(session::isWorking);
        saveAs = Action.of("Save as…", () -> saving.saveAs(() -> {}))
                .keys("Shortcut+Shift+S")
                .when(session::isWorking);
        exportSurface = Action.of(
                        "Export surface…",
                        "The selected variant as OBJ, PLY, OFF, STL or GLB.",
                        () -> new SurfaceDialog(session).show())
                .icon(Feather.BOX)
                .keys("Shortcut+Shift+E")
                .when(hasSurface);
        exportFigure = Action.of(
                        "Export figure…",
                        "What the viewports show, as PNG, PDF or SVG.",
                        () -> new FigureDialog(session, grid).show())
                .icon(Feather.IMAGE)
                .keys("Shortcut+E")
                .when(hasSurface);
        quit = Action.of("Quit", () -> saving.unlessWorkIsLost(close)).keys("Shortcut+Q");
    }

    public List<Action> recent() {
        return session.preferences.get().recent().stream()
                .map(file -> Action.of(file, () -> session.attempt(() -> opening.open(Path.of(file)))))
                .toList();
    }

    /** One action for each format, which writes every stored figure into a folder. */
    public List<Action> exportsOfAllFigures() {
        BooleanSupplier stored = () ->
                session.isWorking() && !session.document.experiment().figures().isEmpty();
        return FigureFormat.STILLS.stream()
                .map(format -> Action.of(
                                "As " + format + "…", () -> session.attempt(() -> Exports.allFigures(session, format)))
                        .when(stored))
                .toList();
    }

    public List<Action> shapes() {
        return SourceActions.SHAPES.stream()
                .map(name -> Action.of(name, () -> opening.openShape(name)))
                .toList();
    }
}
