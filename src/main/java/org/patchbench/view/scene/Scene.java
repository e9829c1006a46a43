package org.patchbench.view.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Real;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.surface.FlatSurface;
import org.patchbench.surface.Geometry;
import org.patchbench.surface.Layer;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;
import org.patchbench.view.ClipPlane;
import org.patchbench.view.Isolation;
import org.patchbench.view.Palette;
import org.patchbench.view.Rgb;
import org.patchbench.view.Subject;
import org.patchbench.view.View;

/**
 * What a view shows of one variant: styled patches, curves, arrows and points in the model's coordinates. The viewport
 * and the figures both draw exactly this.
 */
public final class Scene {
    /** The ids under which {@link View#layers} styles the overlays. */
    public static final List<String> OVERLAYS = List.of(
            OverlayLines.BOUNDARIES,
            OverlayLines.ISOLINES,
            OverlayLines.NORMALS,
            OverlayLines.COMBS,
            OverlayLines.CREASES,
            OverlayLines.MENDED,
            OverlayLines.FOLDS);

    /** The id under which the section curve is styled. */
    public static final String SECTION = "clip";

    private static final double CURVE_WIDTH = 0.9;
    private static final double FINE_WIDTH = 0.5;
    private static final double ARROW_WIDTH = 0.7;
    private static final double SECTION_WIDTH = 1.25;
    private static final double THINNEST = 0.15;
    private static final double FULL_WIDTH_SPACING = 40;

    /**
     * Patches to shade.
     *
     * @param painted whether they take the view's colouring in place of {@code colour}
     * @param clearance how far behind these patches a line may lie and still be drawn, in the model's lengths
     */
    public record Patches(
            String id, Geometry.Patches geometry, Rgb colour, double opacity, boolean painted, double clearance) {}

    /**
     * Curves, arrows or points.
     *
     * @param spacing the typical length between them, or infinity if the user has fixed the width
     */
    public record Marks(String id, Geometry geometry, Rgb colour, double opacity, double fullWidth, double spacing) {
        /** How strongly it is drawn where a surface hides it, from 0 to 1. */
        public double showingThrough() {
            return id.equals(OverlayLines.FOLDS) ? 0.375 : 0;
        }

        /** As they look where a surface hides them. */
        public Marks hidden() {
            return new Marks(id, geometry, colour, opacity * showingThrough(), fullWidth, spacing);
        }

        /** Other lines or markers in the same style. */
        public Marks with(Geometry other) {
            return new Marks(id, other, colour, opacity, fullWidth, spacing);
        }

        /** The line width in points, where a unit of the model's length covers so many points. Dense lines are thinner. */
        public double width(double pointsPerLength) {
            double thinning = Math.sqrt(Math.min(1, spacing * pointsPerLength / FULL_WIDTH_SPACING));
            return Math.max(Math.min(THINNEST, fullWidth), fullWidth * thinning);
        }
    }

    private final Subject subject;
    private final View view;
    private final Palette palette;
    private final Layer stage;
    private final List<Layer> visible;
    private final List<Patches> patches = new ArrayList<>();
    private final @Nullable Neighbourhood isolated;

    private Scene(Subject subject, View view, Palette palette) {
        this.subject = subject;
        this.view = view;
        this.palette = palette;
        stage = StageLayers.stage(subject.construction(), view.stage());
        Set<String> byStage = StageLayers.shownBy(subject.construction(), stage);
        visible = subject.construction().layers().stream()
                .filter(layer ->
                        Objects.requireNonNullElse(view.style(layer.id()).visible(), byStage.contains(layer.id())))
                .toList();
        addPatches();
        Isolation isolation = view.isolate();
        Surface surface = subject.construction().surface();
        isolated = isolation == null ? null : new Neighbourhood(surface, isolation.faces(surface));
        if (isolation != null) {
            patches.replaceAll(whole -> {
                Geometry.Patches all = whole.geometry;
                Geometry.Patches few =
                        new Geometry.Patches(all.surface(), all.faces().and(isolation.faces(all.surface())::get));
                return new Patches(whole.id, few, whole.colour, whole.opacity, whole.painted, whole.clearance);
            });
        }
    }

    /** The scene of a view. Where the method lacks the view's stage, it shows the finished surface. */
    public static Scene of(Subject subject, View view, Palette palette) {
        return new Scene(subject, view, palette);
    }

    private void addPatches() {
        Surface surface = subject.construction().surface();
        boolean painted =
                surface.hasExactDerivatives() || view.colouring().type().suitsAnyMesh();
        BitSet covered = new BitSet();
        for (Layer layer : visible) {
            List<Geometry.Patches> parts = StageLayers.patches(layer);
            BitSet faces = StageLayers.covered(layer, surface.domain());
            covered.or(faces);
            boolean whole = faces.cardinality() == surface.domain().faceCount();
            Rgb own = palette.layers()
                    .getOrDefault(layer.id(), whole ? palette.surface() : palette.patch(position(layer)));
            for (int part = 0; part < parts.size(); part++) {
                Rgb colour = chosenColour(layer.id(), parts.size() == 1 ? own : palette.patch(part));
                patches.add(new Patches(layer.id(), parts.get(part), colour, opacity(layer.id()), painted, 0));
            }
        }
        if (isVisible(Layer.MESH) && covered.cardinality() < surface.domain().faceCount()) {
            boolean backdrop = visible.size() > 1;
            Geometry.Patches flat = new Geometry.Patches(new FlatSurface(surface.cage()), face -> !covered.get(face));
            double clearance = backdrop ? sag(surface) : 0;
            patches.add(0, new Patches(Layer.MESH, flat, palette.faces(), opacity(Layer.MESH), !backdrop, clearance));
        }
    }

    /** How far the curves of a surface dip under its flat faces in hollows, where they should still be seen. */
    private static double sag(Surface surface) {
        Mesh mesh = surface.cage();
        int stride = 1 + mesh.edgeCount() / 2_000;
        double[] dips = IntStream.iterate(0, edge -> edge < mesh.edgeCount(), edge -> edge + stride)
                .map(mesh::edgeHalfEdge)
                .mapToDouble(halfEdge -> {
                    SurfacePoint middle = surface.alongEdge(halfEdge, 0.5);
                    Vec3 onChord = mesh.position(mesh.origin(halfEdge)).plus(0.5, mesh.chord(halfEdge));
                    return Math.max(0, onChord.minus(middle.position()).dot(middle.normal()));
                })
                .sorted()
                .toArray();
        return 2 * dips[(int) (0.99 * (dips.length - 1))];
    }

    public Subject subject() {
        return subject;
    }

    public View view() {
        return view;
    }

    public Palette palette() {
        return palette;
    }

    /** The layer that this scene is about. */
    public Layer stage() {
        return stage;
    }

    /** Whether a layer is drawn, by the user's choice or by the stage's. */
    public boolean isVisible(String id) {
        return visible.stream().anyMatch(layer -> layer.id().equals(id));
    }

    public List<Patches> patches() {
        return Collections.unmodifiableList(patches);
    }

    /** The lines and markers in drawing order, made now with so many segments for a curve along one edge. */
    public List<Marks> marks(int segments) {
        List<Marks> marks = uncutMarks(segments);
        if (view.cuttingPlane().isPresent()) {
            ToDoubleFunction<Vec3> height =
                    view.heightsAboveCut(subject.construction().surface().domain());
            marks.replaceAll(mark -> mark.with(Trimming.below(mark.geometry, height)));
        }
        ClipPlane plane = view.clip();
        if (plane != null && !view.hides(SECTION)) {
            Rgb colour = palette.layers().getOrDefault(SECTION, palette.ink());
            patches.forEach(shown -> marks.add(
                    styled(SECTION, PlaneSection.of(shown.geometry, plane, segments), colour, SECTION_WIDTH)));
        }
        return marks;
    }

    /** Tells the points that neither the clipping plane nor the isolation removes. */
    public Predicate<Vec3> remaining() {
        ToDoubleFunction<Vec3> height =
                view.heightsAboveCut(subject.construction().surface().domain());
        return point -> height.applyAsDouble(point) <= 0 && (isolated == null || isolated.holds(point));
    }

    /** The marks as if there were no clipping plane. */
    List<Marks> uncutMarks(int segments) {
        List<Marks> marks = new ArrayList<>();
        for (Layer layer : visible) {
            Map<Boolean, Integer> earlierOfKind = new HashMap<>();
            for (Geometry part : layer.geometry().apply(segments)) {
                if (!(part instanceof Geometry.Patches)) {
                    int earlier = earlierOfKind.merge(part instanceof Geometry.Points, 1, Integer::sum) - 1;
                    double width = layer.id().equals(Layer.MESH) || part instanceof Geometry.Points
                            ? FINE_WIDTH
                            : part instanceof Geometry.Arrows ? ARROW_WIDTH : CURVE_WIDTH;
                    Marks all = styled(layer.id(), part, lineColour(layer, earlier), width);
                    marks.add(
                            isolated == null
                                    ? all
                                    : all.with(Trimming.keeping(part, isolated::holds, isolated::holds)));
                }
            }
        }
        boolean onlyMesh = patches.size() == 1;
        for (Patches shown : patches) {
            if (onlyMesh || !shown.id().equals(Layer.MESH)) {
                for (OverlayLines.Part part : OverlayLines.on(shown.geometry(), view.overlays(), segments)) {
                    // A layer with an overlay's id keeps the visibility under that id to itself.
                    if (!view.hides(part.id())
                            || subject.construction().layers().stream()
                                    .anyMatch(layer -> layer.id().equals(part.id()))) {
                        Rgb colour = palette.layers().getOrDefault(part.id(), palette.ink());
                        marks.add(styled(part.id(), part.geometry(), colour, part.width()));
                    }
                }
            }
        }
        // Markers go on top of the lines that meet in them, and folds on top of all.
        marks.sort(Comparator.comparing(Marks::showingThrough)
                .thenComparing(mark -> mark.geometry() instanceof Geometry.Points));
        return marks;
    }

    /** A layer's first lines and first markers share its colour; further ones each take another. */
    private Rgb lineColour(Layer layer, int earlierOfKind) {
        Rgb own = palette.layers().getOrDefault(layer.id(), palette.series(position(layer)));
        if (!StageLayers.patches(layer).isEmpty()) {
            own = palette.layers().getOrDefault(OverlayLines.BOUNDARIES, palette.ink());
        }
        List<Rgb> others = new ArrayList<>(palette.series());
        others.remove(own);
        return earlierOfKind == 0 ? own : others.get((earlierOfKind - 1) % others.size());
    }

    private Marks styled(String id, Geometry geometry, Rgb colour, double width) {
        Real fixed = view.style(id).width();
        // Opacity lets one see through a layer's faces; its lines fade only if it has no faces.
        double opacity = patches.stream().anyMatch(shown -> shown.id().equals(id)) ? 1 : opacity(id);
        return new Marks(
                id,
                geometry,
                chosenColour(id, colour),
                opacity,
                fixed == null ? width : fixed.value(),
                fixed == null ? spacing(geometry) : Double.POSITIVE_INFINITY);
    }

    /** The edge of the regular triangle mesh that would be as dense on this model as the marks are. */
    private double spacing(Geometry geometry) {
        Mesh mesh = subject.construction().surface().domain();
        double area = IntStream.range(0, mesh.faceCount())
                .mapToDouble(face -> mesh.areaVector(face).length())
                .sum();
        double spacing = 0;
        if (geometry instanceof Geometry.Curves curves) {
            double length = 0;
            for (double[] line : curves.polylines()) {
                for (int point = 1; point < line.length / 3; point++) {
                    length += Vec3.at(line, point).distance(Vec3.at(line, point - 1));
                }
            }
            spacing = 2 * Math.sqrt(3) * area / length;
        } else if (geometry instanceof Geometry.Arrows arrows) {
            spacing = Math.sqrt(area / arrows.origins().size());
        } else if (geometry instanceof Geometry.Points points) {
            spacing = Math.sqrt(area / points.positions().size());
        }
        return spacing > 0 ? spacing : Double.POSITIVE_INFINITY;
    }

    private int position(Layer layer) {
        return subject.construction().layers().indexOf(layer);
    }

    private Rgb chosenColour(String id, Rgb otherwise) {
        String chosen = view.style(id).colour();
        return chosen == null ? otherwise : Rgb.parse(chosen);
    }

    private double opacity(String id) {
        Real chosen = view.style(id).opacity();
        return chosen == null ? 1 : chosen.value();
    }
}
