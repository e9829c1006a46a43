package org.patchbench.view.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.measure.Defects;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;
import org.patchbench.surface.CurvatureCombs;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.Geometry;
import org.patchbench.surface.GridLayout;
import org.patchbench.surface.Place;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;
import org.patchbench.view.Overlays;

/** Makes the {@link Overlays} of some patches. Sizes follow from the mesh alone, so variants can be compared. */
final class OverlayLines {
    static final String BOUNDARIES = "boundaries";
    static final String ISOLINES = "isolines";
    static final String NORMALS = "normals";
    static final String COMBS = "combs";
    static final String FOLDS = "folds";
    static final String CREASES = "creases";
    static final String MENDED = "mended";

    /** An overlay with its full width in points. */
    record Part(String id, Geometry geometry, double width) {}

    private final Surface surface;
    private final Mesh mesh;
    private final int[] faces;
    private final int[] halfEdges;

    private OverlayLines(Geometry.Patches patches) {
        surface = patches.surface();
        mesh = surface.domain();
        IntPredicate shown = patches.faces();
        faces = IntStream.range(0, mesh.faceCount()).filter(shown).toArray();
        halfEdges = IntStream.range(0, mesh.halfEdgeCount())
                .filter(halfEdge -> shown.test(mesh.face(halfEdge)))
                .filter(halfEdge -> mesh.runsForwards(halfEdge) || !shown.test(mesh.face(mesh.twin(halfEdge))))
                .toArray();
    }

    static List<Part> on(Geometry.Patches patches, Overlays overlays, int segments) {
        List<Part> parts = new ArrayList<>(overlays.folds() ? folds(patches, segments) : List.of());
        if (overlays.mended()) {
            parts.add(outline(MENDED, patches, patches.surface().mendedFaces(), segments));
        }
        if (overlays.isolines() == 0
                && overlays.normals() == 0
                && !overlays.boundaries()
                && !overlays.combs()
                && !overlays.creases()) {
            return parts;
        }
        OverlayLines lines = new OverlayLines(patches);
        if (overlays.isolines() > 0) {
            parts.add(new Part(ISOLINES, lines.isolines(overlays.isolines(), segments), 0.45));
        }
        if (overlays.combs()) {
            double scale = overlays.combScale().value();
            parts.add(new Part(COMBS, CurvatureCombs.along(lines.surface, lines.halfEdges, scale), 0.45));
        }
        // Isolines and combs make no sense without the boundaries that they belong to.
        if (overlays.boundaries() || overlays.isolines() > 0 || overlays.combs()) {
            parts.add(new Part(BOUNDARIES, lines.boundaries(segments), 0.7));
        }
        if (overlays.creases()) {
            int[] sharp = Arrays.stream(lines.halfEdges)
                    .filter(halfEdge -> lines.mesh.isCrease(lines.mesh.edge(halfEdge)))
                    .toArray();
            parts.add(new Part(CREASES, Geometry.Curves.along(lines.surface, sharp, segments), 1.3));
        }
        if (overlays.normals() > 0) {
            double scale = overlays.normalScale().value();
            parts.add(new Part(NORMALS, lines.normals(overlays.normals(), scale), 0.7));
        }
        return parts;
    }

    private static List<Part> folds(Geometry.Patches patches, int segments) {
        List<Place> folds = Defects.folds(patches.surface(), Job.onAllCores()).stream()
                .filter(place -> patches.faces().test(place.face()))
                .toList();
        if (folds.isEmpty()) {
            return List.of();
        }
        Part markers = new Part(
                FOLDS, new Geometry.Points(folds.stream().map(Place::position).toList()), 0.7);
        return List.of(outline(FOLDS, patches, folds.stream().mapToInt(Place::face), segments), markers);
    }

    /** The boundaries of those of some faces that are shown. */
    private static Part outline(String id, Geometry.Patches patches, IntStream faces, int segments) {
        Set<Integer> shown = faces.filter(patches.faces()).boxed().collect(Collectors.toSet());
        OverlayLines lines = new OverlayLines(new Geometry.Patches(patches.surface(), shown::contains));
        return new Part(id, lines.boundaries(segments), 0.7);
    }

    private Geometry boundaries(int segments) {
        return Geometry.Curves.along(surface, halfEdges, segments);
    }

    private Geometry isolines(int count, int segments) {
        List<DoubleFunction<Vec3>> curves = new ArrayList<>();
        for (int face : faces) {
            for (int line = 1; line <= count; line++) {
                double level = line / (count + 1.0);
                double length = mesh.faceSize(face) == 3 ? 1 - level : 1;
                curves.add(t -> surface.at(face, level, t * length).position());
                curves.add(t -> surface.at(face, t * length, level).position());
                if (mesh.faceSize(face) == 3) {
                    curves.add(
                            t -> surface.at(face, t * length, (1 - t) * length).position());
                }
            }
        }
        return Geometry.Curves.sample(curves.size(), segments, curves::get);
    }

    /** One arrow for each grid node, and one for each side of an edge where the sides' normals differ. */
    private Geometry normals(int resolution, double scale) {
        GridLayout layout = new GridLayout(mesh, resolution);
        double length = 0.5 * scale * CurvatureCombs.typicalLength(mesh) / Math.sqrt(resolution);
        Map<Integer, List<Vec3>> drawn = new HashMap<>();
        List<Vec3> origins = new ArrayList<>();
        List<Vec3> vectors = new ArrayList<>();
        for (int face : faces) {
            FaceGrid grid = layout.grid(face);
            int[] vertices = layout.vertices(face);
            for (int node = 0; node < vertices.length; node++) {
                SurfacePoint point = surface.at(face, grid.u(node), grid.v(node));
                List<Vec3> here = drawn.computeIfAbsent(vertices[node], vertex -> new ArrayList<>(1));
                if (here.stream().noneMatch(normal -> normal.distance(point.normal()) < 1e-4)) {
                    here.add(point.normal());
                    origins.add(point.position());
                    vectors.add(point.normal().times(length));
                }
            }
        }
        return new Geometry.Arrows(origins, vectors);
    }
}
