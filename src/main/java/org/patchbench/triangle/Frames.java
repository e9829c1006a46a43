package org.patchbench.triangle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.Reach;
import org.patchbench.mesh.normals.CornerNormals;
import org.patchbench.mesh.normals.NormalRule;
import org.patchbench.mesh.normals.Tensions;
import org.patchbench.support.Indices;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;

/**
 * The normal at every corner and the tangent at both ends of every edge.
 *
 * <p>A tangent is the edge's chord projected into the plane of the normal, so its length is ⟨chord, unit tangent⟩. A
 * crease has two planes at a vertex and leaves along the line where they meet, which keeps both sides smooth.
 */
public final class Frames {
    /** A corner whose tangents are opposite to within this sine is a straight angle, as on a round rim, and no fold. */
    private static final double STRAIGHT = 1e-4;

    /** The sine of the angle below which two directions count as parallel. */
    public static final double PARALLEL = 1e-6;

    /** Two planes that meet further than 60° from a crease say nothing about its direction. */
    private static final double CREASE_MIN_COSINE = 0.5;

    private final Mesh mesh;
    private final CornerNormals normals;
    private final EdgeVectors tangents;
    private final boolean[] fellBack;
    private final boolean[] leavesPlane;
    private final boolean[] turnedOver;
    private List<Warning> warnings = List.of();

    private Frames(Mesh mesh, CornerNormals normals, @Nullable Frames kept) {
        this.mesh = mesh;
        this.normals = normals;
        tangents = kept == null ? new EdgeVectors(mesh) : new EdgeVectors(mesh, kept.tangents);
        fellBack = kept == null ? new boolean[mesh.edgeCount()] : kept.fellBack.clone();
        leavesPlane = kept == null ? new boolean[mesh.vertexCount()] : kept.leavesPlane.clone();
        turnedOver = kept == null ? new boolean[mesh.faceCount()] : kept.turnedOver.clone();
    }

    private Frames(Frames original, CornerNormals normals, EdgeVectors tangents) {
        mesh = original.mesh;
        this.normals = normals;
        this.tangents = tangents;
        fellBack = original.fellBack;
        leavesPlane = original.leavesPlane;
        turnedOver = original.turnedOver.clone();
        warnings = original.warnings;
    }

    public static Frames of(Mesh mesh, NormalRule rule, Job job) {
        return of(mesh, rule, null, job);
    }

    /** The same, but it keeps those of the earlier frames that the mesh's changes do not reach. */
    public static Frames of(Mesh mesh, NormalRule rule, @Nullable Frames earlier, Job job) {
        return of(CornerNormals.of(mesh, rule, earlier == null ? null : earlier.normals, job), earlier, job);
    }

    private static Frames of(CornerNormals normals, @Nullable Frames earlier, Job job) {
        Reach reach = normals.reachSince(earlier == null ? null : earlier.normals);
        Frames frames = new Frames(normals.tensions().mesh(), normals, reach.isEverywhere() ? null : earlier);
        for (int vertex : reach.vertices()) {
            frames.leavesPlane[vertex] = false;
        }
        job.forEach(reach.edges(), frames::computeTangents);
        for (int face : reach.faces()) {
            frames.turnedOver[face] = frames.hasCornerTurnedOver(face);
        }
        frames.warnings = frames.findWarnings();
        return frames;
    }

    /** The frames by the same rule on a mesh with the same faces, under some tensions. */
    public Frames under(Tensions other, Job job) {
        return of(normals.under(other, job), this, job);
    }

    public Tensions tensions() {
        return normals.tensions();
    }

    /**
     * These frames with other {@link #packedNormals}, and tangents of any length, whose directions differ on some faces.
     * They keep their warnings, and no later frames may start from them.
     */
    public Frames turned(double[] otherNormals, EdgeVectors otherTangents, BitSet faces) {
        Frames frames = new Frames(this, normals.replacedBy(otherNormals), otherTangents);
        faces.stream().forEach(face -> frames.turnedOver[face] = frames.hasCornerTurnedOver(face));
        return frames;
    }

    /** The vertices, and with them the edges, whose frames may differ from the earlier ones: all, if there are none. */
    public Reach reachSince(@Nullable Frames earlier) {
        return normals.reachSince(earlier == null ? null : earlier.normals);
    }

    /** Whether a chord is too near a unit normal to have a projection into its plane. */
    public static boolean hasNoTangent(Vec3 chord, Vec3 normal) {
        return chord.inPlaneOf(normal).lengthSquared() <= PARALLEL * PARALLEL * chord.lengthSquared();
    }

    /** The short tangent that stands in where there is none: towards the other end's normal, if that gives a direction. */
    public static Vec3 standInTangent(Vec3 chord, Vec3 normal, Vec3 otherNormal) {
        Vec3 direction = hasNoTangent(otherNormal, normal)
                ? normal.perpendicular()
                : otherNormal.inPlaneOf(normal).unit();
        return direction.times(PARALLEL * chord.length());
    }

    /** The normal that stands in at t along an arc with this tangent, where no field gives one: that between its ends'. */
    public Vec3 standInNormal(int halfEdge, double t, Vec3 tangent) {
        Vec3 along = tangent.unit();
        return normal(halfEdge)
                .lerp(normal(mesh.next(halfEdge)), t)
                .inPlaneOf(along)
                .unitOr(along.perpendicular());
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The unit normal at the origin of a half-edge, on the side of its face. */
    public Vec3 normal(int halfEdge) {
        return normals.atCorner(halfEdge);
    }

    /** The normals of the corners' sectors, by half-edge. It must not be changed. */
    public double[] packedNormals() {
        return normals.packed();
    }

    /** Whether the normal at a vertex is the user's own: edited, or taken from the file. */
    public boolean isGiven(int vertex) {
        return normals.rule() == NormalRule.FILE || mesh.pinnedNormals().containsKey(vertex);
    }

    /** Whether the normals at all corners of a face are its own, so that its patch is flat. */
    public boolean isFlat(int face) {
        return normals.isFlat(face);
    }

    /** Each points away from its own end of the edge. */
    public EdgeVectors tangents() {
        return tangents;
    }

    /** Whether a crease's stand-in tangent, or one under tension, leaves the plane of one of the normals at a vertex. */
    public boolean leavesPlane(int vertex) {
        return leavesPlane[vertex] || mesh.isTip(vertex);
    }

    /** Whether the face of an interior half-edge is part of a flat wall, whose normal must hold all along that edge. */
    public boolean isWallAt(int halfEdge) {
        return normals.isWallAt(halfEdge);
    }

    /** Whether the tangents at some corner of a face have changed places, which folds any patch there. */
    public boolean isTurnedOver(int face) {
        return turnedOver[face];
    }

    public List<Warning> warnings() {
        return warnings;
    }

    /** The warnings for a scheme whose patches do not leave a corner along these tangents. */
    public List<Warning> warningsWithoutFolds() {
        return warnings.stream()
                .filter(warning -> !warning.kind().equals("corner-fold"))
                .toList();
    }

    private List<Warning> findWarnings() {
        List<Warning> found = new ArrayList<>(normals.warnings());
        found.addAll(Warning.onFaces(
                "tangent-fallback",
                "some edges run along a vertex normal, or far from where a crease's sides meet, so their curves leave the vertex in another direction; refine the mesh, or choose other normals",
                Indices.flagged(fellBack).map(edge -> mesh.face(mesh.edgeHalfEdge(edge)))));
        found.addAll(Warning.onFaces(
                "corner-fold",
                "some faces turn away from a vertex's normal, so the surface folds at that corner",
                Indices.flagged(turnedOver)));
        return List.copyOf(found);
    }

    /** Whether the two vectors at a corner have changed places, as seen along its normal. */
    public boolean turnsOver(EdgeVectors vectors, int corner) {
        Vec3 first = vectors.atOrigin(corner), last = vectors.atTarget(mesh.previous(corner));
        double turn = first.cross(last).dot(normal(corner));
        return turn < 0 && turn < -STRAIGHT * first.length() * last.length();
    }

    private boolean hasCornerTurnedOver(int face) {
        for (int corner = mesh.halfEdge(face, 0); corner < mesh.halfEdge(face + 1, 0); corner++) {
            if (turnsOver(tangents, corner)) {
                return true;
            }
        }
        return false;
    }

    private void computeTangents(int edge) {
        fellBack[edge] = false;
        int halfEdge = mesh.edgeHalfEdge(edge);
        int twin = mesh.isCrease(edge) ? mesh.twin(halfEdge) : Mesh.NONE;
        Vec3 chord = mesh.chord(halfEdge);
        Vec3 start = normals.ofSector(halfEdge);
        Vec3 end = normals.ofSector(mesh.next(halfEdge));
        Vec3 atOrigin = twin == Mesh.NONE
                ? project(edge, chord, start, end)
                : alongCrease(halfEdge, start, normals.ofSector(mesh.next(twin)), end);
        Vec3 atTarget = twin == Mesh.NONE
                ? project(edge, chord.negated(), end, start)
                : alongCrease(twin, end, normals.ofSector(twin), start);
        tangents.set(
                halfEdge,
                pulled(atOrigin, chord, mesh.origin(halfEdge)),
                pulled(atTarget, chord.negated(), mesh.target(halfEdge)));
    }

    private Vec3 pulled(Vec3 tangent, Vec3 chord, int vertex) {
        double tension = tensions().at(vertex);
        return tension == 0 ? tangent : chord.lerp(tangent, 1 - tension);
    }

    private Vec3 project(int edge, Vec3 chord, Vec3 normal, Vec3 otherNormal) {
        if (hasNoTangent(chord, normal)) {
            fellBack[edge] = true;
            return standInTangent(chord, normal, otherNormal);
        }
        return chord.inPlaneOf(normal);
    }

    private Vec3 alongCrease(int halfEdge, Vec3 left, Vec3 right, Vec3 otherNormal) {
        int edge = mesh.edge(halfEdge);
        Vec3 chord = mesh.chord(halfEdge);
        Vec3 meeting = left.cross(right);
        if (meeting.length() <= PARALLEL) {
            return project(edge, chord, left, otherNormal);
        }
        Vec3 direction = meeting.unit();
        double along = direction.dot(chord);
        if (Math.abs(along) >= CREASE_MIN_COSINE * chord.length()) {
            return direction.times(along);
        }
        fellBack[edge] = true;
        leavesPlane[mesh.origin(halfEdge)] = true;
        return project(edge, chord, left.plus(right).unit(), otherNormal);
    }
}
