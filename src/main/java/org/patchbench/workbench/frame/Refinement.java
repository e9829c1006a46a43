package org.patchbench.workbench.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.figure.raster.FaceDetail;
import org.patchbench.figure.raster.FaceGrids;
import org.patchbench.math.Box;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;
import org.patchbench.surface.Surface;
import org.patchbench.view.ClipPlane;
import org.patchbench.view.scene.Projector;
import org.patchbench.view.scene.Scene;
import org.patchbench.view.scene.Trimming;

/**
 * A panel made again for one camera, with its triangles spent on what that camera sees.
 *
 * @param facetPixels about how long the triangles are in the picture
 * @param whole whether the faces outside the picture are there too, as coarse ones
 */
public record Refinement(Panel panel, Projector projector, double facetPixels, boolean whole) {
    /** Triangles of this many pixels are as good as any. */
    private static final double FINEST = 2.5;

    private static final double SHRINKING = 0.85;
    private static final int CURVE_SEGMENTS = 200_000;
    private static final int MAX_SEGMENTS = 64;

    /** Whether much of the model lies outside the picture, and its triangles could be seen. */
    public static boolean wouldHelp(Panel panel, Projector projector) {
        if (facetPixels(panel, projector) <= FINEST) {
            return false;
        }
        Box box = projector.outline();
        Vec3 min = box.min();
        Vec3 max = box.max();
        double across = Math.max(0, Math.min(max.x(), projector.width()) - Math.max(min.x(), 0));
        double down = Math.max(0, Math.min(max.y(), projector.height()) - Math.max(min.y(), 0));
        return across * down < 0.6 * (max.x() - min.x()) * (max.y() - min.y());
    }

    /** About how long the triangles of a panel's curved patches are in a picture. */
    public static double facetPixels(Panel panel, Projector projector) {
        return panel.facetLength() * projector.pixelsPerLength();
    }

    /** With at most so many triangles, unless the faces in view alone have more. */
    public static Refinement of(Panel coarse, Projector projector, int triangles, Job job) {
        Optional<ClipPlane> cut = coarse.scene().view().cuttingPlane();
        List<Panel.Part> old = coarse.parts();
        List<FaceDetail> details = old.stream()
                .map(part -> FaceDetail.of(part.patches(), cut.isPresent(), projector, FINEST, job))
                .toList();
        double wanted = details.stream().mapToDouble(FaceDetail::triangles).sum();
        boolean whole =
                4 * old.stream().mapToLong(part -> count(part, face -> 1)).sum() <= triangles;
        double share = Math.min(1, triangles / wanted) / SHRINKING;
        List<int[]> resolutions = new ArrayList<>();
        // Resolutions are rounded, and so the count may come out higher than was asked.
        for (long count = Long.MAX_VALUE;
                resolutions.isEmpty() || (count > triangles && share * wanted > triangles / 100.0); ) {
            share *= SHRINKING;
            resolutions.clear();
            count = 0;
            for (int index = 0; index < old.size(); index++) {
                IntPredicate shown = old.get(index).patches().geometry().faces();
                int[] own = details.get(index)
                        .resolutions(share * details.get(index).triangles());
                Arrays.setAll(own, face -> whole && shown.test(face) ? Math.max(1, own[face]) : own[face]);
                resolutions.add(own);
                count += count(old.get(index), face -> own[face]);
            }
        }
        List<Panel.Part> parts = new ArrayList<>();
        for (int index = 0; index < old.size(); index++) {
            Surface surface = old.get(index).mesh().surface();
            FaceGrids grids = new FaceGrids(surface, resolutions.get(index));
            DisplayMesh mesh = new DisplayMesh(
                    surface, grids.faces(), face -> FacePiece.of(grids, face), 0, cut, projector.framing(), job);
            parts.add(Panel.Part.of(old.get(index).patches(), mesh, coarse.paint(), projector, job));
        }
        double facetPixels = FINEST / Math.sqrt(share);
        Mesh domain = coarse.outcome().surface().domain();
        double affordable = CURVE_SEGMENTS / coarse.scene().view().overlays().curvesOn(domain);
        double useful = domain.meanEdgeLength() * projector.pixelsPerLength() / (2 * facetPixels);
        int segments = (int) Math.max(coarse.segments(), Math.min(Math.min(MAX_SEGMENTS, affordable), useful));
        job.checkCancelled();
        Predicate<double[]> lineIsNear = line ->
                isNear(projector, Vec3.at(line, 0), Vec3.at(line, line.length / 3 - 1), Vec3.at(line, line.length / 6));
        List<Scene.Marks> marks = Stream.concat(
                        coarse.scene().marks(segments).stream(),
                        coarse.marks().stream().filter(mark -> mark.id().equals(Panel.HANDLES)))
                .map(mark ->
                        mark.with(Trimming.keeping(mark.geometry(), point -> isNear(projector, point), lineIsNear)))
                .toList();
        return new Refinement(coarse.with(parts, marks, segments), projector, facetPixels, whole);
    }

    private static long count(Panel.Part part, IntUnaryOperator resolution) {
        Mesh mesh = part.mesh().surface().domain();
        return IntStream.range(0, mesh.faceCount())
                .filter(part.patches().geometry().faces())
                .mapToLong(face ->
                        (long) resolution.applyAsInt(face) * resolution.applyAsInt(face) * (mesh.faceSize(face) - 2))
                .sum();
    }

    /** Whether a line through some points may reach the picture, or come into it as the model is turned a little. */
    private static boolean isNear(Projector projector, Vec3... points) {
        Vec3 pixel = projector.project(points[0]);
        double extent =
                Arrays.stream(points).mapToDouble(points[0]::distance).max().orElse(0);
        return Math.hypot(pixel.x() - projector.width() / 2.0, pixel.y() - projector.height() / 2.0)
                <= Math.max(projector.width(), projector.height()) + 2 * extent * projector.pixelsPerLength();
    }

    /** Whether it is still a better picture than the even one, under a camera that has moved on. */
    public boolean serves(Projector other) {
        return whole
                ? other.pixelsPerLength() > 0.7 * projector.pixelsPerLength()
                        && other.project(projector.unproject(projector.width() / 2.0, projector.height() / 2.0, 0))
                                        .distance(new Vec3(other.width() / 2.0, other.height() / 2.0, 0))
                                < other.width()
                : other.equals(projector);
    }
}
