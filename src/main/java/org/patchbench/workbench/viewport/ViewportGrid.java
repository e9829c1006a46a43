package org.patchbench.workbench.viewport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Differences;
import org.patchbench.experiment.Variant;
import org.patchbench.math.Box;
import org.patchbench.math.Real;
import org.patchbench.math.Real3;
import org.patchbench.math.Vec3;
import org.patchbench.view.Camera;
import org.patchbench.view.Colouring;
import org.patchbench.view.Isolation;
import org.patchbench.view.scene.Framing;
import org.patchbench.view.scene.Projector;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.frame.Frame;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.session.Probe;
import org.patchbench.workbench.session.Session;

/** Up to nine viewports with one camera, over their common legend. */
public final class ViewportGrid extends Region {
    private static final double GAP = 1;

    /** Flying to a place leaves this many mean edge lengths round it in view. */
    private static final double EDGES_IN_VIEW = 1.5;

    private final Session session;
    private final Document document;
    private final boolean has3d;
    private final List<Viewport> viewports = new ArrayList<>();
    private final Legend legend;
    private final DoubleProperty legendRoom = new SimpleDoubleProperty();
    private final Label placeholder = Widgets.label("", "muted");
    private boolean onCpu;
    private int columns = 1;
    private @Nullable Frame shown;

    public ViewportGrid(Session session, boolean has3d) {
        this.session = session;
        this.has3d = has3d;
        document = session.document;
        legend = new Legend(session);
        getStyleClass().add("viewport-grid");
        setMinSize(200, 140);
        setPrefSize(600, 400);
        getChildren().addAll(placeholder, legend);
        session.changes.watch(
                () -> List.of(session.frame(), session.preferences.get().cpuRenderer()), any -> show(session.frame()));
        session.changes.watch(() -> List.of(session.frame(), document.variant().name(), viewports()), any -> label());
        session.changes.watch(document::crowdedOut, this::explainCrowding);
        session.changes.always(() -> {
            viewports.forEach(Viewport::repaint);
            probed().filter(any -> session.picks.takeFlight()).ifPresent(this::flyIn);
        });
    }

    public List<Viewport> viewports() {
        return List.copyOf(viewports);
    }

    /** The room that the colour bar takes at the bottom. */
    public ReadOnlyDoubleProperty legendHeight() {
        return legendRoom;
    }

    /** The number of viewports in a row. */
    public int columns() {
        return columns;
    }

    /** The viewport of the variant that was probed. */
    public Optional<Viewport> probed() {
        return session.picks
                .probe()
                .flatMap(probe -> viewports.stream()
                        .filter(viewport -> viewport.panel().name().equals(probe.variant()))
                        .findFirst());
    }

    /** Whether the camera is no close-up. */
    public boolean showsWholeModel() {
        return viewports.stream().map(Viewport::projector).allMatch(projector -> {
            Box box = projector.outline();
            return isFitted(projector)
                    || (box.max().x() - box.min().x() < projector.width()
                            && box.max().y() - box.min().y() < projector.height());
        });
    }

    /** Whether the pictures come from the CPU renderer. */
    public boolean isOnCpu() {
        return onCpu;
    }

    /** The triangles on the screen. */
    public int triangleCount() {
        return viewports.stream()
                .mapToInt(viewport -> viewport.drawn().triangleCount())
                .sum();
    }

    /** Whether each viewport has started on its picture. */
    public boolean isPainted() {
        return viewports.stream().allMatch(Viewport::isPainted);
    }

    @Override
    public void requestFocus() {
        viewports.stream().findFirst().ifPresentOrElse(Viewport::requestFocus, super::requestFocus);
    }

    public void close() {
        keep(0);
    }

    private void show(Optional<Frame> next) {
        Frame before = shown;
        boolean wasFitted = document.camera().zoom() != null
                && !viewports.isEmpty()
                && isFitted(viewports.get(0).projector());
        shown = next.orElse(null);
        List<Panel> panels = next.map(Frame::panels).orElse(List.of());
        boolean tooLarge = next.filter(Frame::exceedsBudget).isPresent();
        boolean cpu = !has3d || session.preferences.get().cpuRenderer() || tooLarge;
        if (cpu != onCpu) {
            onCpu = cpu;
            keep(0);
            explainRenderer(tooLarge);
        }
        keep(panels.size());
        for (int index = 0; index < panels.size(); index++) {
            Frame frame = next.orElseThrow();
            Framing framing = Objects.requireNonNull(frame.framing());
            if (index == viewports.size()) {
                viewports.add(new Viewport(session, onCpu, panels.get(index), framing));
                getChildren().addAll(viewports.get(index).caption, viewports.get(index));
                if (isFocused()) {
                    requestFocus();
                }
            }
            int budget = frame.request().triangleBudget() / panels.size();
            viewports.get(index).show(panels.get(index), framing, frame.draft(), budget);
        }
        placeholder.setText(
                !panels.isEmpty() ? "" : next.isPresent() ? "There is no surface to show." : "Building the surface…");
        legend.show(
                panels.isEmpty() ? Colouring.Type.STUDIO : panels.get(0).paint().type(), next.flatMap(Frame::scale));
        requestLayout();
        if (before != null && shown != null) {
            follow(before, shown, wasFitted);
        }
    }

    private void explainRenderer(boolean tooLarge) {
        if (!has3d) {
            session.notices.inform(
                    "renderer",
                    "This display has no 3D support, so the viewports are drawn by the CPU renderer. Everything works, but turning is slower.");
        } else if (tooLarge) {
            session.notices.inform(
                    "renderer",
                    "These meshes have more faces than the 3D view has triangles, so the CPU renderer draws them. Show fewer variants, or raise View ▸ Detail.");
        } else {
            session.notices.dismiss("renderer");
        }
    }

    private void explainCrowding(List<String> names) {
        if (names.isEmpty()) {
            session.notices.dismiss("crowded");
        } else {
            String subject = names.size() > 3
                    ? names.size() + " are"
                    : String.join(", ", names) + (names.size() == 1 ? " is" : " are");
            session.notices.inform(
                    "crowded",
                    "Nine variants fit side by side, so " + subject
                            + " not shown. Ticking one takes the place of the last.");
        }
    }

    private void keep(int count) {
        while (viewports.size() > count) {
            Viewport gone = viewports.remove(viewports.size() - 1);
            gone.close();
            if (gone.isFocused()) {
                requestFocus();
            }
            getChildren().removeAll(gone.caption, gone);
        }
    }

    /** Whether the model about fills the picture, as it does after fitting and then turning it. */
    private static boolean isFitted(Projector projector) {
        if (projector.width() < 2) {
            return false;
        }
        Box box = projector.outline();
        double filled = Math.max(
                Math.max(
                        Math.abs(2 * box.min().x() / projector.width() - 1),
                        Math.abs(2 * box.max().x() / projector.width() - 1)),
                Math.max(
                        Math.abs(2 * box.min().y() / projector.height() - 1),
                        Math.abs(2 * box.max().y() / projector.height() - 1)));
        return filled > 0.6 && filled < 1.3;
    }

    /**
     * A camera is relative to the bounding sphere, which a dragged point shifts, and the picture must not shift with it.
     * But a model that filled its viewport fills it again when the viewports, or the model, take another shape.
     */
    private void follow(Frame before, Frame now, boolean wasFitted) {
        Framing old = before.framing();
        Framing fresh = now.framing();
        Camera camera = document.camera();
        Real3 target = camera.target();
        Real zoom = camera.zoom();
        if (old == null || fresh == null || target == null || zoom == null) {
            return;
        }
        boolean shifted = !old.centre().equals(fresh.centre()) || old.radius() != fresh.radius();
        boolean editing = session.picks
                .handle()
                .flatMap(handle -> now.panel(handle.variant()).flatMap(handle::positionIn))
                .isPresent();
        if (shifted && editing) {
            document.look(camera.aimedAt(
                    fresh.toUnit(old.toModel(target.value())), zoom.value() * fresh.radius() / old.radius()));
        } else if (wasFitted
                && (shifted || before.panels().size() != now.panels().size())) {
            document.look(camera.fitted());
        }
    }

    private void label() {
        List<Variant> variants = viewports.stream()
                .map(viewport -> viewport.panel().outcome().variant())
                .toList();
        for (Viewport viewport : viewports) {
            Variant variant = viewport.panel().outcome().variant();
            boolean failed = shown != null && shown.failed().contains(variant.name());
            viewport.label(
                    failed ? "The last good surface" : Differences.besideName(variant, variants),
                    variants.size() > 1
                            && variant.name().equals(document.variant().name()));
        }
    }

    private void flyIn(Viewport viewport) {
        Probe probe = session.picks.probe().orElseThrow();
        Isolation isolation = document.view().isolate();
        if (isolation != null) {
            Isolation moved = Isolation.of(probe.surface(), probe.face(), isolation.rings());
            document.editView("Isolate patch", view -> view.withIsolation(moved));
        }
        Projector projector = viewport.projector();
        double edge = viewport.panel().outcome().surface().domain().meanEdgeLength();
        double size = Math.min(projector.framing().radius() / 1.5, EDGES_IN_VIEW * edge);
        Vec3 side = LineOfSight.to(probe.point(), viewport.panel(), projector.framing());
        Flight flight = new Flight(
                document, projector.camera(), projector.facing(probe.point().position(), side, size));
        session.tasks.track(flight);
        flight.play();
    }

    @Override
    protected void layoutChildren() {
        double legendHeight = legend.isManaged() ? snapSizeY(legend.prefHeight(getWidth())) : 0;
        legendRoom.set(legendHeight);
        double height = getHeight() - legendHeight;
        legend.resizeRelocate(0, height, getWidth(), legendHeight);
        layoutInArea(placeholder, 0, 0, getWidth(), height, 0, HPos.CENTER, VPos.CENTER);
        int count = viewports.size();
        columns = IntStream.rangeClosed(1, Math.max(1, count))
                .boxed()
                .max(Comparator.comparingDouble(across ->
                        Math.min(getWidth() / across, height / rows(count, across) - Caption.height(1))
                                * (count % across == 0 ? 1.15 : 1)))
                .orElseThrow();
        double cellWidth = Math.floor((getWidth() + GAP) / columns);
        double cellHeight = Math.floor((height + GAP) / rows(count, columns));
        // The pictures share one camera, and so must have one size.
        double strip = Caption.height(viewports.stream()
                .mapToInt(viewport -> viewport.caption.lines(cellWidth - GAP))
                .max()
                .orElse(1));
        for (int index = 0; index < count; index++) {
            int row = index / columns;
            double left = index % columns * cellWidth;
            Viewport viewport = viewports.get(index);
            viewport.caption.resizeRelocate(left, row * cellHeight, cellWidth - GAP, strip);
            viewport.resizeRelocate(
                    left, row * cellHeight + strip, cellWidth - GAP, Math.max(0, cellHeight - strip - GAP));
            viewport.showTriad(index == (rows(count, columns) - 1) * columns);
        }
    }

    private static int rows(int count, int columns) {
        return Math.max(1, (count + columns - 1) / columns);
    }
}
