package org.patchbench.workbench.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.experiment.Advice;
import org.patchbench.experiment.LoadedMesh;
import org.patchbench.experiment.Outcome;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Warning;
import org.patchbench.support.Words;
import org.patchbench.surface.Place;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.frame.Frame;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.session.Session;

/** What was read, what repair changed, and what each method has to say about its surface. */
final class ReportPage extends DrawerPage {
    private final VBox lines = Widgets.styled(new VBox(), "report");
    private Optional<Frame> shown = Optional.empty();

    ReportPage(Session session) {
        super("Report", session);
        lines.setId("report");
        setContent(Widgets.scrolling(lines));
    }

    static long warningCount(Session session) {
        return Stream.concat(
                        session.document.openingWarnings().stream(),
                        outcomes(session).stream().flatMap(outcome -> outcome.warnings().stream()))
                .distinct()
                .count();
    }

    private static List<Outcome> outcomes(Session session) {
        return session.frame().stream()
                .flatMap(frame ->
                        frame.panels().stream().filter(panel -> !frame.failed().contains(panel.name())))
                .map(Panel::outcome)
                .toList();
    }

    @Override
    void update() {
        Optional<Frame> now = session.frame();
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        lines.getChildren().clear();
        session.document.openingWarnings().forEach(this::warn);
        now.ifPresent(frame -> frame.problems().forEach(problem -> warn(Warning.of("failure", problem))));
        List<Outcome> outcomes = outcomes(session);
        Optional<LoadedMesh> loaded =
                outcomes.stream().map(Outcome::mesh).filter(Objects::nonNull).findFirst();
        loaded.ifPresent(this::describe);
        for (Outcome outcome : outcomes) {
            List<Warning> own = new ArrayList<>(outcome.warnings());
            loaded.ifPresent(mesh -> own.removeAll(mesh.warnings()));
            String patches = Widgets.count(outcome.surface().domain().faceCount(), "patch", "patches");
            String state = now.filter(Frame::draft).isPresent()
                    ? ", not yet searched for folds."
                    : own.isEmpty() ? ", built without warnings." : ".";
            String mending = Advice.onMending(outcome)
                    .map(note -> " " + Widgets.sentence(note))
                    .orElse("");
            say(outcome.variant().name(), patches + state + mending);
            own.forEach(warning -> link(warn(warning), outcome, warning));
        }
    }

    private void describe(LoadedMesh loaded) {
        Mesh mesh = loaded.mesh();
        long creases = mesh.hasCreases()
                ? IntStream.range(0, mesh.edgeCount()).filter(mesh::isCrease).count()
                : 0;
        String counts = String.join(
                ", ",
                Widgets.count(mesh.vertexCount(), "vertex", "vertices"),
                Widgets.count(mesh.faceCount(), "face", "faces") + " ("
                        + Widgets.count(loaded.trianglesRead(), "triangle", "triangles") + " read)",
                Widgets.count(loaded.components(), "component", "components"),
                Widgets.count(mesh.boundaryEdgeCount(), "boundary edge", "boundary edges"),
                Widgets.count(creases, "crease", "creases"));
        String span = point(mesh.bounds().min()) + " to " + point(mesh.bounds().max());
        say("Mesh", counts + ". It spans " + span + "." + (loaded.repairs().isEmpty() ? " It needed no repair." : ""));
        loaded.warnings().forEach(this::warn);
    }

    private static String point(Vec3 point) {
        return DoubleStream.of(point.x(), point.y(), point.z())
                .mapToObj(value -> Words.rounded(value, 5))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private void say(String subject, String text) {
        HBox line = Widgets.row(Widgets.fixedLabel(subject, "subject"), Widgets.paragraph(text));
        lines.getChildren().add(Widgets.styled(line, "report-line"));
    }

    private HBox warn(Warning warning) {
        Label text = Widgets.paragraph(Widgets.sentence(warning.describe()));
        HBox line = Widgets.row(Widgets.icon(Feather.ALERT_TRIANGLE), text);
        lines.getChildren().add(Widgets.styled(line, "report-warning"));
        return line;
    }

    private void link(HBox line, Outcome outcome, Warning warning) {
        if (warning.faces().isEmpty()
                || warning.faces().get(0) >= outcome.surface().domain().faceCount()) {
            return;
        }
        int face = warning.faces().get(0);
        Place middle = new Place(
                face,
                1.0 / 3,
                1.0 / 3,
                outcome.surface().at(face, 1.0 / 3, 1.0 / 3).position());
        Hyperlink link = Widgets.unshrinkable(new Hyperlink("Fly there"));
        link.setOnAction(event -> session.picks.flyTo(outcome.variant().name(), middle));
        line.getChildren().add(link);
    }
}
