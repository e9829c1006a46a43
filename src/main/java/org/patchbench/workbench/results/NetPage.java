package org.patchbench.workbench.results;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import javafx.scene.Node;
import javafx.scene.control.SelectionModel;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.patchbench.math.Real;
import org.patchbench.math.Real3;
import org.patchbench.math.Vec3;
import org.patchbench.measure.NumberStyle;
import org.patchbench.method.Method;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.TextTable;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.session.Handle;
import org.patchbench.workbench.session.Session;

/** The control net of the selected variant as a table. Its selected row is the point that is picked in the viewports. */
final class NetPage extends DrawerPage {
    private static final List<String> TITLES = List.of("x", "y", "z", "Weight");
    private static final int DECIMALS = 5;

    private final TextTable table = new TextTable();
    private final SelectionModel<Integer> selection = table.getSelectionModel();
    private List<Method.ControlPoint> net = List.of();

    NetPage(Session session) {
        super("Control net", session);
        table.setId("net-table");
        table.setOnEdit(this::set);
        table.setMaxWidth(620);
        table.setPrefSize(620, 100);
        selection.selectedItemProperty().addListener((property, old, row) -> {
            if (row != null && row < net.size() && !session.picks.handle().equals(Optional.of(handle(row)))) {
                if (!session.picks.isEditing()) {
                    session.picks.setEditing(true);
                }
                session.picks.pick(handle(row));
            }
        });
        Node hint = Widgets.paragraph("Click a row to pick its point, and double-click a value to change it.", "muted");
        Action copy = Action.of(
                "Copy the net",
                "With all digits, for a spreadsheet.",
                () -> Widgets.copy(TextTable.tabbed(rows(Words::exact))));
        setContent(new HBox(table, Widgets.styled(new VBox(hint, copy.button()), "study-form")));
        updates.watch(() -> document.variant().method(), method -> {
            net = controlPoints(method);
            double size = net.stream()
                    .mapToDouble(point -> point.position().length())
                    .filter(length -> length > 0)
                    .max()
                    .orElse(1);
            NumberStyle style = new NumberStyle(!(size > 1e-2 && size < 1e6), DECIMALS);
            if (net.size() != table.getItems().size()) {
                selection.clearSelection();
            }
            table.display(TITLES, rows(style::text));
        });
        updates.watch(session.picks::handle, picked -> picked.ifPresentOrElse(this::select, selection::clearSelection));
    }

    private void select(Handle picked) {
        if (picked.isControlPoint() && picked.index() != selection.getSelectedIndex()) {
            selection.select(picked.index());
            table.scrollTo(picked.index());
        }
    }

    /** Settings that give no surface give no net, and a notice says why. */
    static List<Method.ControlPoint> controlPoints(Method method) {
        try {
            return method.controlPoints();
        } catch (InputException unsuitable) {
            return List.of();
        }
    }

    private List<List<String>> rows(DoubleFunction<String> text) {
        return net.stream()
                .map(point -> DoubleStream.of(
                                point.position().x(),
                                point.position().y(),
                                point.position().z(),
                                point.weight())
                        .mapToObj(text)
                        .toList())
                .toList();
    }

    private Handle handle(int row) {
        return new Handle(document.variant().name(), row, true);
    }

    private void set(int row, int column, String text) {
        session.attempt(() -> {
            double value = Real.parse(text).value();
            double[] position = new double[4];
            net.get(row).position().store(position, 0);
            position[column] = value;
            document.edit(
                    "Change control point",
                    experiment -> column == 3
                            ? handle(row).weighted(experiment, value)
                            : handle(row).moved(experiment, Real3.of(Vec3.at(position, 0))));
        });
    }
}
