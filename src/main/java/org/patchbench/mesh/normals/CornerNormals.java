package org.patchbench.mesh.normals;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.Reach;
import org.patchbench.support.Indices;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;

/**
 * A unit normal for every face corner. Corners of one vertex share theirs unless creases part them into sectors, or
 * tension draws each towards its face's.
 *
 * <p>Where a rule gives no direction, the angle-weighted normal stands in, then a face's own; both are reported.
 */
public final class CornerNormals {
    /** A sum of unit normals shorter than this share of its weights has cancelled, and its direction is noise. */
    private static final double CANCELLED = 1e-9;

    /** A triangle's corner this far from 0 and from π, in radians, is convex whatever the rounding. */
    private static final double PLAIN_CORNER = 1e-4;

    private static final double ON_WALL = 1e-3;

    private final Mesh mesh;
    private final Tensions tensions;
    private final NormalRule rule;
    private final double[] normals;
    private final boolean[] fellBack;
    private final @Nullable Flats flats;

    private CornerNormals(
            Tensions tensions, NormalRule rule, @Nullable Flats flats, double[] normals, boolean[] fellBack) {
        this.flats = flats;
        this.tensions = tensions;
        mesh = tensions.mesh();
        this.rule = rule;
        this.normals = normals;
        this.fellBack = fellBack;
    }

    /** The normals by a rule. A method without creases passes a mesh without them, and then uses {@link #atVertex}. */
    public static CornerNormals of(Mesh mesh, NormalRule rule, Job job) {
        return of(mesh, rule, null, job);
    }

    /** The same, but it keeps those of the earlier normals that the mesh's changes do not reach. */
    public static CornerNormals of(Mesh mesh, NormalRule rule, @Nullable CornerNormals earlier, Job job) {
        return of(new Tensions(mesh, Map.of()), rule, earlier, job);
    }

    /** The normals by the same rule on a mesh with the same faces, under some tensions. */
    public CornerNormals under(Tensions other, Job job) {
        return of(other, rule, this, job);
    }

    private static CornerNormals of(Tensions tensions, NormalRule rule, @Nullable CornerNormals earlier, Job job) {
        Mesh mesh = tensions.mesh();
        if (rule == NormalRule.FILE && mesh.sharedPolygons().normals() == null) {
            throw new InputException(
                    "normals: \"file\" needs a mesh with vertex normals, and this one has none; choose angle-weighted, area-weighted or fitted");
        }
        Flats flats = rule == NormalRule.FLAT_PRESERVING ? new Flats(mesh) : null;
        Reach reach = reach(tensions, rule, flats, earlier);
        CornerNormals kept = reach.isEverywhere() ? null : earlier;
        double[] normals = kept == null ? new double[3 * mesh.halfEdgeCount()] : kept.normals.clone();
        boolean[] fellBack = kept == null ? new boolean[mesh.halfEdgeCount()] : kept.fellBack.clone();
        CornerNormals result = new CornerNormals(tensions, rule, flats, normals, fellBack);
        job.forEach(reach.vertices(), result::computeAround);
        return result;
    }

    /** Other normals on the same mesh, as {@link #packed} has them. The array is not copied. */
    public CornerNormals replacedBy(double[] packed) {
        return new CornerNormals(tensions, rule, flats, packed, fellBack);
    }

    public Tensions tensions() {
        return tensions;
    }

    public NormalRule rule() {
        return rule;
    }

    /** The vertices whose position, creases or normals may differ from the earlier ones: all, if there are none. */
    public Reach reachSince(@Nullable CornerNormals earlier) {
        return reach(tensions, rule, flats, earlier);
    }

    private static Reach reach(
            Tensions tensions, NormalRule rule, @Nullable Flats flats, @Nullable CornerNormals earlier) {
        if (earlier == null || earlier.rule != rule) {
            return Reach.everywhere(tensions.mesh());
        }
        Reach near = tensions.reachSince(earlier.tensions).grown(rule == NormalRule.FITTED ? 2 : 1);
        return flats == null || earlier.flats == null || near.isEverywhere()
                ? near
                : near.withEdges(flats.edgesUnlike(earlier.flats));
    }

    /** Whether the face of an interior half-edge is part of a flat wall, to which the face across must give way. */
    public boolean isWallAt(int halfEdge) {
        if (flats == null) {
            return false;
        }
        int face = mesh.face(halfEdge);
        return flats.overrules(face, mesh.face(mesh.twin(halfEdge))) && areAll(face, flats.normal(face));
    }

    /** Whether the normals at all corners of a face are its own. */
    public boolean isFlat(int face) {
        return areAll(face, mesh.faceNormal(face));
    }

    private boolean areAll(int face, Vec3 normal) {
        for (int corner = mesh.halfEdge(face, 0); corner < mesh.halfEdge(face + 1, 0); corner++) {
            if (atCorner(corner).distance(normal) >= ON_WALL) {
                return false;
            }
        }
        return true;
    }

    /** The normal at the origin of a half-edge, on the side of its face. */
    public Vec3 atCorner(int halfEdge) {
        Vec3 normal = ofSector(halfEdge);
        double tension = tensions.at(mesh.origin(halfEdge));
        return tension == 0
                ? normal
                : normal.lerp(mesh.faceNormal(mesh.face(halfEdge)), tension).unitOr(normal);
    }

    /** The same as it would be without tension, which all corners of a sector share. */
    public Vec3 ofSector(int halfEdge) {
        return Vec3.at(normals, halfEdge);
    }

    /** Those of {@link #ofSector}, packed by half-edge, for inner loops. It must not be changed. */
    public double[] packed() {
        return normals;
    }

    /** The normal at a vertex that no crease passes through. */
    public Vec3 atVertex(int vertex) {
        return atCorner(mesh.outgoing(vertex));
    }

    public List<Warning> warnings() {
        return Warning.onFaces(
                "normal-fallback",
                rule == NormalRule.FILE
                        ? "the mesh gives no usable normal for some vertices, so theirs are angle-weighted"
                        : "the normals around some vertices cancel, so each takes the normal of one of its faces",
                Indices.flagged(fellBack).map(mesh::face));
    }

    private void computeAround(int vertex) {
        List<int[]> sectors = mesh.sectors(vertex);
        for (int[] sector : sectors) {
            Vec3 pinned = sectors.size() == 1 ? mesh.pinnedNormals().get(vertex) : null;
            Vec3 normal = pinned != null
                    ? pinned
                    : switch (rule) {
                        case ANGLE_WEIGHTED -> weighted(sector, true);
                        case AREA_WEIGHTED -> weighted(sector, false);
                        case FLAT_PRESERVING -> ofLargestFlats(sector, Objects.requireNonNull(flats));
                        case FITTED -> FittedNormal.of(mesh, sector, weighted(sector, true));
                        case FILE -> sectors.size() > 1 ? ofFileCorners(sector) : ofFile(vertex);
                    };
            boolean cancelled = normal.lengthSquared() == 0;
            if (cancelled) {
                normal = weighted(sector, true)
                        .unitOr(mesh.faceNormal(mesh.face(sector[0])).unitOr(Vec3.Z));
            }
            for (int halfEdge : sector) {
                normal.store(normals, halfEdge);
                fellBack[halfEdge] = cancelled && halfEdge == sector[0];
            }
        }
    }

    private Vec3 ofLargestFlats(int[] sector, Flats flats) {
        int[] ruling = flats.ruling(sector);
        Vec3 first = flats.normal(mesh.face(ruling[0]));
        return IntStream.of(ruling)
                        .allMatch(corner -> flats.normal(mesh.face(corner)).equals(first))
                ? first
                : weighted(ruling, true);
    }

    private Vec3 ofFile(int vertex) {
        return Vec3.at(Objects.requireNonNull(mesh.sharedPolygons().normals()), vertex)
                .unit();
    }

    /** Only normals that the file splits along the creases can serve their sides. */
    private Vec3 ofFileCorners(int[] sector) {
        HardEdges hard = new HardEdges(mesh);
        int last = mesh.previous(sector[sector.length - 1]);
        boolean split = IntStream.of(sector[0], last)
                .allMatch(side -> mesh.twin(side) == Mesh.NONE || hard.isHard(mesh.edge(side)));
        Vec3 sum = Vec3.ZERO;
        for (int i = 0; split && i < sector.length; i++) {
            sum = sum.plus(hard.normal(sector[i]));
        }
        return sum.lengthSquared() > CANCELLED ? sum.unit() : weighted(sector, true);
    }

    private Vec3 weighted(int[] sector, boolean byAngle) {
        // Two faces that share both edges have opposite corners there, whatever their shape.
        boolean doublet = sector.length == 2
                && mesh.nextAround(sector[0]) == sector[1]
                && mesh.nextAround(sector[1]) == sector[0]
                && !mesh.isCreaseVertex(mesh.origin(sector[0]));
        double[] sum = new double[4];
        for (int halfEdge : sector) {
            if (byAngle && !doublet) {
                addCorner(halfEdge, sum);
            } else {
                addFace(mesh.face(halfEdge), byAngle, 1, sum);
            }
        }
        Vec3 direction = Vec3.at(sum, 0);
        return direction.length() > CANCELLED * sum[3] ? direction.unit() : Vec3.ZERO;
    }

    /** Adds a corner's unit normal times its angle to three sums, and the angle to a fourth. */
    private void addCorner(int halfEdge, double[] sum) {
        double[] p = mesh.sharedPolygons().positions();
        int before = 3 * mesh.origin(mesh.previous(halfEdge)),
                at = 3 * mesh.origin(halfEdge),
                after = 3 * mesh.target(halfEdge);
        double ax = p[at] - p[before], ay = p[at + 1] - p[before + 1], az = p[at + 2] - p[before + 2];
        double bx = p[after] - p[at], by = p[after + 1] - p[at + 1], bz = p[after + 2] - p[at + 2];
        double x = ay * bz - az * by, y = az * bx - ax * bz, z = ax * by - ay * bx;
        double sine = Math.sqrt(x * x + y * y + z * z), cosine = -(ax * bx + ay * by + az * bz);
        double angle = Math.atan2(sine, cosine);
        if ((mesh.isTriangular() && sine > PLAIN_CORNER * Math.abs(cosine)) || isConvex(halfEdge, new Vec3(x, y, z))) {
            double scale = 1 / sine;
            sum[0] += x * scale * angle;
            sum[1] += y * scale * angle;
            sum[2] += z * scale * angle;
            sum[3] += angle;
        } else {
            addFace(mesh.face(halfEdge), true, 2 * Math.PI - angle, sum);
        }
    }

    /** At a straight or reflex corner of a polygon the cross product of its sides vanishes or points inwards. */
    private boolean isConvex(int halfEdge, Vec3 cross) {
        Vec3 area = mesh.areaVector(mesh.face(halfEdge));
        return cross.dot(area) > CANCELLED * area.lengthSquared();
    }

    private void addFace(int face, boolean byAngle, double weight, double[] sum) {
        Vec3 area = mesh.areaVector(face);
        double length = area.length();
        if (length > 0) {
            Vec3.at(sum, 0)
                    .plus(weight, byAngle ? area.times(1 / length) : area)
                    .store(sum, 0);
            sum[3] += byAngle ? weight : length;
        }
    }
}
