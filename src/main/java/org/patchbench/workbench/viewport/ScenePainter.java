package org.patchbench.workbench.viewport;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.DepthTest;
import javafx.scene.DirectionalLight;
import javafx.scene.Group;
import javafx.scene.LightBase;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.patchbench.support.Job;
import org.patchbench.view.paint.Stripes;
import org.patchbench.view.scene.Projector;
import org.patchbench.view.scene.Scene;
import org.patchbench.workbench.controls.Latest;
import org.patchbench.workbench.controls.Tasks;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.frame.Panel;

/** Draws with JavaFX 3D. The camera follows at once; what depends on it, stripes and line widths, follows from a thread. */
final class ScenePainter implements Painter {
    /** Lines are made again when the zoom has changed their width by this factor. */
    private static final double WIDTH_TOLERANCE = 1.15;

    private static final double LINE_LIFT_PIXELS = 2;

    /** A shot with all that was prepared for it. */
    private record Dressed(
            Shot shot, List<SurfaceNodes.Skin> skins, List<Node> lines, double lineScale, List<Node> highlight) {}

    private final PerspectiveCamera camera = new PerspectiveCamera(true);
    private final SurfaceNodes surfaces = new SurfaceNodes();
    private final Group lines = new Group();
    private final SubScene scene;
    private final Latest<Dressed> dresser;
    private @Nullable Shot wanted;
    private @Nullable Dressed shown;

    ScenePainter(Tasks tasks) {
        dresser = tasks.latest(this::wear);
        Group root = new Group(surfaces.solid, lines, surfaces.translucent);
        // The third light shines from behind, since JavaFX leaves the inside of a surface unlit.
        for (LightBase light : List.of(
                new AmbientLight(Color.gray(0.36)),
                light(0.64, -0.45, 0.62, 0.64),
                light(0.26, 0.75, -0.1, 0.55),
                light(0.48, 0.3, -0.4, -0.87))) {
            light.getExclusionScope().add(lines);
            root.getChildren().add(light);
        }
        AmbientLight even = new AmbientLight(Color.WHITE);
        even.getScope().add(lines);
        root.getChildren().add(even);
        scene = new SubScene(root, 1, 1, true, SceneAntialiasing.BALANCED);
        scene.setCamera(camera);
        scene.setManaged(false);
        // Picking is ours, and JavaFX's would test every triangle at each move of the mouse.
        scene.setMouseTransparent(true);
    }

    /** A light from a direction given along the picture's right, up and back. */
    private static LightBase light(double strength, double right, double up, double back) {
        DirectionalLight light = new DirectionalLight(Color.gray(strength));
        light.setDirection(new Point3D(-right, up, back));
        return light;
    }

    @Override
    public Node node() {
        return scene;
    }

    @Override
    public void paint(Shot shot) {
        wanted = shot;
        scene.setWidth(shot.projector().width());
        scene.setHeight(shot.projector().height());
        aim();
        Dressed before = shown;
        boolean current = before != null
                && dresser.isIdle()
                && hasLinesFor(before, shot)
                && before.shot.probe().equals(shot.probe());
        if (!current || shot.panel().paint().type().isStriped()) {
            dresser.next(job -> dress(shot, before, job));
        }
    }

    private static boolean hasLinesFor(Dressed dressed, Shot shot) {
        double change = Lens.pixelsPerRadius(shot.projector()) / dressed.lineScale;
        return dressed.shot.panel().equals(shot.panel()) && change < WIDTH_TOLERANCE && 1 / change < WIDTH_TOLERANCE;
    }

    private static Dressed dress(Shot shot, @Nullable Dressed before, Job job) {
        Panel panel = shot.panel();
        List<SurfaceNodes.Skin> skins = new ArrayList<>();
        for (Panel.Part part : panel.parts()) {
            Optional<Stripes> stripes =
                    panel.paint().stripes().filter(any -> panel.paint().appliesTo(part.patches()));
            float[] coordinates = stripes.map(own -> part.mesh().textureCoordinates(own, shot.projector(), job))
                    .orElse(part.coordinates());
            skins.add(new SurfaceNodes.Skin(part, coordinates));
        }
        MarkNodes marks = new MarkNodes(shot.projector(), shot.pixelScale());
        if (before != null && hasLinesFor(before, shot)) {
            List<Node> highlight = before.shot.probe().equals(shot.probe()) ? before.highlight : highlight(shot, marks);
            return new Dressed(shot, skins, before.lines, before.lineScale, highlight);
        }
        List<Node> lines = new ArrayList<>();
        for (Scene.Marks mark : panel.marks()) {
            job.checkCancelled();
            lines.addAll(marks.of(mark));
            if (mark.showingThrough() > 0) {
                for (Node ghost : marks.of(mark.hidden())) {
                    ghost.setDepthTest(DepthTest.DISABLE);
                    lines.add(ghost);
                }
            }
        }
        return new Dressed(shot, skins, lines, Lens.pixelsPerRadius(shot.projector()), highlight(shot, marks));
    }

    private static List<Node> highlight(Shot shot, MarkNodes marks) {
        return shot.probe().stream()
                .filter(probe -> shot.panel().shows(probe.surface(), probe.face()))
                .map(probe -> marks.outline(probe.surface(), probe.face()))
                .toList();
    }

    private void wear(Dressed dressed) {
        shown = dressed;
        Panel panel = dressed.shot.panel();
        scene.setFill(Widgets.colour(panel.scene().palette().background(), 1));
        surfaces.show(panel, dressed.skins, dressed.shot.draft());
        List<Node> nodes = Stream.concat(dressed.lines.stream(), dressed.highlight.stream())
                .toList();
        if (!lines.getChildren().equals(nodes)) {
            lines.getChildren().setAll(nodes);
        }
        aim();
    }

    private void aim() {
        if (wanted == null || shown == null) {
            return;
        }
        // Triangles are in the unit coordinates of their own frame, so a newer frame's camera must wait for them.
        Projector projector =
                wanted.projector().framing().equals(shown.shot.projector().framing())
                        ? wanted.projector()
                        : shown.shot.projector();
        Lens lens = new Lens(projector);
        lens.applyTo(camera);
        double radius = projector.framing().radius();
        surfaces.place(lens, radius);
        // A line on a surface and the surface's triangles both cut corners, each in its own way.
        lines.getTransforms()
                .setAll(lens.transform(LINE_LIFT_PIXELS / Lens.pixelsPerRadius(projector)
                        + shown.shot.panel().slack() / radius));
    }

    @Override
    public void close() {
        dresser.cancel();
    }
}
