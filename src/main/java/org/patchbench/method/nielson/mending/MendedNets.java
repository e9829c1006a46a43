package org.patchbench.method.nielson.mending;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.patchbench.basis.NetIndices;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;
import org.patchbench.triangle.EdgeVectors;
import org.patchbench.triangle.Frames;
import org.patchbench.triangle.NetSampler;
import org.patchbench.triangle.NetSurface;

/**
 * C⁰ patches in which the normals and handles at some corners are free: the solver's, and not the paper's. Corners are
 * freed by whole sectors, so a fold on one side of a crease leaves the other side alone. A face with a free corner is
 * mended, and its centre point is free too.
 *
 * @param freeCorners not to be changed
 * @param mendedFaces those of the free corners; not to be changed
 * @param stiffness by face: the weight of its barrier and smoothness, less one. It is as long as it needs to be
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record MendedNets(NetSurface patches, BitSet freeCorners, BitSet mendedFaces, float[] stiffness) {
    private static final double STIFFENING = 3;
    /** A centre point with less weight than this cannot steer the middle of its patch. */
    private static final double LEAST_CENTRE_WEIGHT = 1e-3;

    /** The paper's patches, with nothing free. */
    public MendedNets(NetSurface patches) {
        this(patches, new BitSet(), new float[0]);
    }

    private MendedNets(NetSurface patches, BitSet corners, float[] stiffness) {
        this(patches, corners, new BitSet(), stiffness);
        for (int corner = corners.nextSetBit(0); corner >= 0; corner = corners.nextSetBit(corner + 1)) {
            mendedFaces.set(mesh().face(corner));
        }
    }

    public Mesh mesh() {
        return patches.domain();
    }

    double weight(int face) {
        return face < stiffness.length ? stiffness[face] + 1 : 1;
    }

    /** The same with more weight on some faces. */
    public MendedNets stiffened(BitSet folded) {
        float[] more = Arrays.copyOf(stiffness, Math.max(stiffness.length, folded.length()));
        folded.stream().forEach(face -> more[face] = (float) (STIFFENING * weight(face) - 1));
        return new MendedNets(patches, freeCorners, more);
    }

    /** The same with the corners of some regions freed, and set as their solutions have them. */
    public MendedNets with(List<Solution> solutions) {
        Draft draft = new Draft(patches);
        BitSet free = (BitSet) freeCorners.clone();
        for (Solution solution : solutions) {
            Arrays.stream(solution.region().corners()).forEach(free::set);
            int[] solved = solution.region().faces();
            for (int i = 0; i < solved.length; i++) {
                for (int k = 0; k < 3; k++) {
                    int corner = mesh().halfEdge(solved[i], k);
                    solution.point(i, k).store(draft.normals, corner);
                    draft.handles.set(
                            corner,
                            solution.point(i, NetIndices.handle(k, k + 1)),
                            solution.point(i, NetIndices.handle(k + 1, k)));
                }
                solution.point(i, NetIndices.CENTRE).store(draft.centres, solved[i]);
                draft.changed.set(solved[i]);
            }
        }
        return new MendedNets(draft.finish(), free, stiffness);
    }

    /**
     * The paper's patches on the same faces, in any basis, with what is free here at the kept vertices put into them: the
     * same normals, the same tangents to the arcs, and the same middle points.
     */
    public MendedNets adoptedBy(NetSurface paper, IntPredicate keptVertices) {
        Mesh mesh = paper.domain();
        BitSet free = Indices.asSet(freeCorners.stream().filter(corner -> keptVertices.test(mesh.origin(corner))));
        Draft draft = new Draft(paper);
        double scale = patches.functions().endSlope() / paper.functions().endSlope();
        free.stream().forEach(corner -> {
            patches.frames().normal(corner).store(draft.normals, corner);
            int arriving = mesh.previous(corner), leaving = mesh.twin(corner);
            if (leaving == Mesh.NONE || free.get(mesh.next(leaving))) {
                patches.handles().atOrigin(corner).times(scale).store(draft.handles.packed(), mesh.edgeEnd(corner));
            }
            if (mesh.twin(arriving) == Mesh.NONE) {
                patches.handles()
                        .atTarget(arriving)
                        .times(scale)
                        .store(draft.handles.packed(), mesh.edgeEnd(arriving) ^ 1);
            }
            draft.changed.set(mesh.face(corner));
        });
        NetSurface adopted = draft.finish();
        double[][] before = patches.functions().patch(1.0 / 3, 1.0 / 3, 0);
        double[][] after = paper.functions().patch(1.0 / 3, 1.0 / 3, 0);
        if (Math.abs(after[NetIndices.CENTRE][0]) > LEAST_CENTRE_WEIGHT) {
            draft.changed.stream().forEach(face -> {
                // As a correction, so that a face whose sides are the same keeps its bits.
                Vec3[] net = adopted.net(face);
                net[NetIndices.CENTRE] = patches.centre(face);
                Vec3 gap = NetSampler.sum(before, 0, patches.net(face)).minus(NetSampler.sum(after, 0, net));
                patches.centre(face).plus(1 / after[NetIndices.CENTRE][0], gap).store(draft.centres, face);
            });
        }
        return new MendedNets(adopted, free, stiffness);
    }

    /** All that the solution of a region and the folds of its watched faces depend on, but the settings. It has equals. */
    public Object inputsOf(Region region) {
        Mesh mesh = mesh();
        Frames frames = patches.frames();
        int[] read = Region.withNeighbours(mesh, region.watched());
        DoubleBuffer numbers = DoubleBuffer.allocate(region.corners().length + 50 * read.length);
        for (int corner : region.corners()) {
            numbers.put(corner);
        }
        for (int face : read) {
            put(numbers, patches.centre(face)).put(face).put(weight(face));
            for (int side = mesh.halfEdge(face, 0); side < mesh.halfEdge(face + 1, 0); side++) {
                int vertex = mesh.origin(side);
                put(numbers, mesh.position(vertex));
                put(numbers, frames.normal(side));
                put(numbers, patches.handles().atOrigin(side));
                put(numbers, patches.handles().atTarget(side));
                numbers.put(frames.tensions().at(vertex))
                        .put(mesh.twin(side))
                        .put((freeCorners.get(side) ? 1 : 0)
                                + (mesh.isCrease(mesh.edge(side)) ? 2 : 0)
                                + (mesh.isCreaseVertex(vertex) ? 4 : 0)
                                + (frames.isGiven(vertex) ? 8 : 0)
                                + (frames.leavesPlane(vertex) ? 16 : 0)
                                + (mesh.twin(side) != Mesh.NONE && frames.isWallAt(side) ? 32 : 0));
            }
        }
        return numbers.rewind();
    }

    private static DoubleBuffer put(DoubleBuffer numbers, Vec3 vector) {
        return numbers.put(vector.x()).put(vector.y()).put(vector.z());
    }

    /** Copies of some patches' arrays, to be changed. */
    private static final class Draft {
        final NetSurface original;
        final double[] normals, centres;
        final EdgeVectors handles;
        final BitSet changed = new BitSet();

        Draft(NetSurface original) {
            this.original = original;
            normals = original.frames().packedNormals().clone();
            centres = original.packedCentres().clone();
            handles = new EdgeVectors(original.domain(), original.handles());
        }

        NetSurface finish() {
            return original.with(original.frames().turned(normals, handles, changed), handles, centres);
        }
    }
}
