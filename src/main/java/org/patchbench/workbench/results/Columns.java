package org.patchbench.workbench.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.layout.Region;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Reference;
import org.patchbench.measure.Metric;
import org.patchbench.mesh.shapes.Graph;
import org.patchbench.mesh.shapes.Shape;
import org.patchbench.workbench.controls.CheckList;
import org.patchbench.workbench.session.Session;

/** Which measurements the table has: about five that suit the experiment, or those that the user ticked. */
final class Columns {
    /** Stands for the measurements that each method has of its own, whose keys are known only once it is built. */
    static final String OWN = "own";

    private static final String DISTANCE_TO = "to:";
    private static final int USUAL_COUNT = 5;

    private final Session session;
    final CheckList<String> list;
    private List<String> ticked = List.of();

    Columns(Session session, Runnable onChange) {
        this.session = session;
        list = new CheckList<>(Columns::title, "", now -> {
            // Distances are to one variant, so the newly ticked one replaces the last.
            List<String> before = ticked;
            boolean several = now.stream().filter(Columns::isDistance).count() > 1;
            ticked = now.stream()
                    .filter(key -> !(several && isDistance(key) && before.contains(key)))
                    .toList();
            onChange.run();
        });
        list.setId("columns");
        list.setMinWidth(Region.USE_PREF_SIZE);
        session.changes.watch(session.document::generation, any -> ticked = List.of());
    }

    private static boolean isDistance(String key) {
        return key.startsWith(DISTANCE_TO);
    }

    private static String title(String key) {
        return key.equals(OWN)
                ? "The method's own"
                : isDistance(key)
                        ? "Distance to " + key.substring(DISTANCE_TO.length())
                        : Metric.of(key).title();
    }

    /** Offers what the experiment can have. */
    void update() {
        List<String> names = session.document.experiment().variantNames();
        List<String> offered = Stream.of(
                        Metric.STANDARD.stream()
                                .filter(metric -> !metric.equals(Metric.COMMON_SHARE) && canHave(metric))
                                .map(Metric::key),
                        Stream.of(OWN),
                        names.stream().filter(any -> names.size() > 1).map(DISTANCE_TO::concat))
                .flatMap(keys -> keys)
                .toList();
        ticked = ticked.stream().filter(offered::contains).toList();
        list.display(offered, Stream.concat(keys().stream(), ticked.stream()).toList());
        list.setText("Columns");
    }

    List<String> keys() {
        List<String> chosen = ticked.stream().filter(key -> !isDistance(key)).toList();
        return chosen.isEmpty() ? usual() : chosen;
    }

    Optional<String> distanceTo() {
        return ticked.stream()
                .filter(Columns::isDistance)
                .map(key -> key.substring(DISTANCE_TO.length()))
                .findFirst();
    }

    /** What qualifies a surface comes first, then its error if the truth is known, and then its fairness. */
    private List<String> usual() {
        boolean mended = session.panels().stream()
                .anyMatch(panel ->
                        panel.outcome().surface().mendedFaces().findAny().isPresent());
        return Stream.of(
                        Metric.FOLDS,
                        Metric.MENDED,
                        Metric.RMS_HEIGHT_ERROR,
                        Metric.MAX_HEIGHT_ERROR,
                        Metric.RMS_ERROR,
                        Metric.BENDING_ENERGY,
                        Metric.MAX_ERROR,
                        Metric.NORMAL_JUMP,
                        Metric.MEDIAN_BENDING_ENERGY,
                        Metric.CURVATURE_JUMP)
                .filter(metric -> (mended || !metric.equals(Metric.MENDED)) && canHave(metric))
                .limit(USUAL_COUNT)
                .map(Metric::key)
                .toList();
    }

    private boolean canHave(Metric metric) {
        Reference reference = session.document.experiment().reference();
        Optional<MeshSpec> mesh = session.document.mesh();
        Optional<Shape> shape = reference != null ? Optional.ofNullable(reference.shape()) : mesh.map(MeshSpec::shape);
        if (metric.isHeightError()) {
            return (reference != null && reference.formula() != null)
                    || shape.filter(Graph.class::isInstance).isPresent();
        }
        return !metric.needsReference()
                || reference != null
                || mesh.map(MeshSpec::decimate).isPresent()
                || shape.flatMap(Shape::exact).isPresent();
    }
}
