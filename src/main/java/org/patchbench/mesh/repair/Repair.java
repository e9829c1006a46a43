package org.patchbench.mesh.repair;

import java.util.BitSet;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.attributes.Attributes;
import org.patchbench.support.Indices;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Memory;
import org.patchbench.support.Words;

/**
 * Makes an oriented manifold mesh of any polygons, in time linear in their number, and reports every change.
 *
 * <p>Faces are glued along edges, and a vertex is whatever corners that brings together. So welding cannot make a mesh
 * non-manifold, and parts that only touch stay apart. A clean mesh keeps its polygons and their order, its vertices
 * and theirs. No vertex is moved, though one may give way to another within the tolerance.
 */
public final class Repair {
    /** As a share of the bounding diagonal; it covers the rounding of floats and of text with six decimals. */
    public static final double DEFAULT_WELD_TOLERANCE = 1e-6;

    /** Mending one crack, or one face without area, seldom uncovers another. */
    private static final int MENDING_ROUNDS = 4;

    private static final int BYTES_PER_CORNER = 48;
    private static final int BYTES_PER_VERTEX = 72;

    private final double tolerance;
    private final double weldDistance;
    private final double diagonal;
    private final Job job;
    private RepairLog log = new RepairLog();

    private Repair(double tolerance, double diagonal, Job job) {
        this.tolerance = tolerance;
        this.weldDistance = tolerance * diagonal;
        this.diagonal = diagonal;
        this.job = job;
    }

    /** Repairs the polygons. Vertices within {@code weldTolerance} times the bounding diagonal count as one place. */
    public static Repaired of(PolygonSoup polygons, double weldTolerance, Job job) {
        if (!(weldTolerance >= 0 && weldTolerance < 1)) {
            throw new InputException(
                    "the weld tolerance must be at least 0 and below 1, not " + Words.exact(weldTolerance));
        }
        Memory.require(
                (double) BYTES_PER_CORNER * polygons.corners().length
                        + (double) BYTES_PER_VERTEX * polygons.vertexCount(),
                "a mesh of " + polygons.faceCount() + " faces",
                "simplify the mesh");
        if (polygons.faceCount() == 0) {
            throw new InputException("the mesh has no faces; a point cloud must be turned into a mesh first");
        }
        UsedVertices used = new UsedVertices(polygons);
        return new Repair(weldTolerance, used.diagonal(), job).run(polygons, used.unusedCount());
    }

    private Repaired run(PolygonSoup input, int unusedVertices) {
        Connected result = connectFronts(input);
        log.count(Fix.UNUSED_VERTEX, unusedVertices);
        for (int round = 0; round < MENDING_ROUNDS; round++) {
            Faces closed = Cracks.close(result.mesh, result.sources, weldDistance, job, log);
            if (closed == null) {
                break;
            }
            result = connect(closed, true);
        }
        BitSet flat = DegenerateFaces.in(result.mesh, tolerance, job);
        for (int round = 0; round < MENDING_ROUNDS; round++) {
            Faces mended = DegenerateFaces.mend(result.mesh, flat, result.sources, tolerance, job, log);
            if (mended == null) {
                break;
            }
            result = connect(mended, false);
            flat = DegenerateFaces.in(result.mesh, tolerance, job);
        }
        log.add(Fix.ZERO_AREA_KEPT, flat, result.sources);

        Connected last = result;
        Attributes attributes =
                input.attributes().carried(() -> CornerTracing.of(input, last.mesh, last.sources, weldDistance));
        return new Repaired(last.mesh.withAttributes(attributes), log.warnings(), last.components);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Connected(Mesh mesh, int[] sources, int components, boolean touchesItself) {}

    /** Two-sided quads are rare and dear to look for, so the search waits for the marks that they leave on a mesh. */
    private Connected connectFronts(PolygonSoup input) {
        Faces given = Faces.of(input);
        int[] places = placesOf(given);
        Repaired clean = CleanMesh.of(given, places);
        if (clean != null) {
            return new Connected(clean.mesh(), given.sources, clean.components(), false);
        }
        Connected whole = connect(given, places, true);
        if (!whole.touchesItself
                && !log.has(Fix.NON_MANIFOLD_EDGE)
                && !log.has(Fix.DUPLICATE_FACE)
                && !TwoSidedQuads.hasTetrahedron(whole.mesh)) {
            return whole;
        }
        Faces faces = Faces.of(input);
        BitSet backs = TwoSidedQuads.backs(faces, placesOf(faces), weldDistance);
        if (backs.isEmpty()) {
            return whole;
        }
        log = new RepairLog();
        backs.stream().forEach(face -> log.add(Fix.DUPLICATE_FACE, face));
        return connect(faces.without(backs), true);
    }

    private int[] placesOf(Faces faces) {
        int[] places = WeldClusters.of(faces, weldDistance, job);
        SmallParts.spare(faces, places, diagonal, job);
        return places;
    }

    private Connected connect(Faces input, boolean weld) {
        return connect(input, placesOf(input), weld);
    }

    private Connected connect(Faces input, int[] places, boolean weld) {
        Faces faces = ShortEdges.collapse(input, places, log);
        job.checkCancelled();
        faces = DuplicateFaces.drop(faces, weld ? places : Indices.range(0, places.length), log);
        if (faces.count() == 0) {
            throw new InputException(
                    "no face of the mesh has any area; check the mesh or, if its faces are tiny beside its extent, lower the weld tolerance (mesh.weld)");
        }
        job.checkCancelled();
        Gluing gluing = new Gluing(faces);
        gluing.glue(faces.corners, log);
        job.checkCancelled();
        if (weld) {
            gluing.glue(faces.labelled(places), log);
        }
        job.checkCancelled();
        Orientation orientation = new Orientation(faces, gluing.twins);
        orientation.makeConsistent(gluing.parallel, log);
        job.checkCancelled();
        Fans.separateDoubleEdges(faces, gluing.twins, job, log);
        int components = orientation.turnOutward(log);
        job.checkCancelled();
        Mesh mesh = Assembly.of(faces, new Fans(faces, gluing.twins), gluing.twins, orientation.turned, log);
        BitSet taken = new BitSet();
        for (int vertex : faces.corners) {
            taken.set(places[vertex]);
        }
        return new Connected(mesh, faces.sources, components, taken.cardinality() < mesh.vertexCount());
    }
}
