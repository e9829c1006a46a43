package org.patchbench.figure.raster;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.GridSampler;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;

/**
 * Grids on the faces of one surface, each at its own resolution. Where two differ, the finer one moves its rim nodes
 * onto the coarser one's, which leaves no cracks.
 */
public final class FaceGrids {
    private final Surface surface;
    private final Mesh mesh;
    private final int[] resolutions;
    private final Map<Integer, FaceGrid> grids = new ConcurrentHashMap<>();
    private final Map<Integer, GridSampler> samplers = new ConcurrentHashMap<>();

    /** Takes the resolution of each face, or 0 for one that is left out. */
    public FaceGrids(Surface surface, int[] resolutions) {
        this.surface = surface;
        this.resolutions = resolutions;
        mesh = surface.domain();
    }

    public int[] faces() {
        return Indices.where(resolutions.length, face -> resolutions[face] > 0);
    }

    public FaceGrid grid(int face) {
        return grids.computeIfAbsent(
                8 * resolutions[face] + mesh.faceSize(face),
                key -> new FaceGrid(FaceShape.of(mesh, face), resolutions[face]));
    }

    /** Fills in the position and the face's own normal at each node, through the surface's tuned sampler. */
    public void sample(int face, double[] positions, double[] normals) {
        int own = resolutions[face];
        double[] edgePositions = new double[3 * own];
        double[] edgeNormals = new double[3 * own];
        for (int corner = 0; corner < mesh.faceSize(face); corner++) {
            int halfEdge = mesh.halfEdge(face, corner);
            int edge = mesh.edge(halfEdge);
            int shared = sharedResolution(halfEdge);
            boolean smooth = mesh.runsForwards(halfEdge) || (surface.isTangentContinuous() && !mesh.isCrease(edge));
            if (smooth) {
                sampler(shared).sampleEdges(edge, edge + 1, edgePositions, edgeNormals, 0);
            }
            for (int step = 0; step < own; step++) {
                int node = corner * own + step;
                int along = (int) Math.round((double) step * shared / own);
                if (along == 0 || along == shared) {
                    int leaving = along == 0 ? halfEdge : mesh.next(halfEdge);
                    mesh.position(mesh.origin(leaving)).store(positions, node);
                    sampler(own).cornerNormal(leaving).store(normals, node);
                } else if (smooth) {
                    int point = (mesh.runsForwards(halfEdge) ? along : shared - along) - 1;
                    Vec3.at(edgePositions, point).store(positions, node);
                    Vec3.at(edgeNormals, point).store(normals, node);
                } else {
                    SurfacePoint point = at(face, node);
                    point.position().store(positions, node);
                    point.normal().store(normals, node);
                }
            }
        }
        sampler(own).sampleFaces(face, face + 1, positions, normals, grid(face).rimCount());
    }

    /** Moves the parameters of the rim nodes, packed as u and v, to where {@link #sample} puts those nodes. */
    public void alignRim(int face, double[] parameters) {
        FaceShape shape = FaceShape.of(mesh, face);
        int own = resolutions[face];
        for (int node = 0; node < own * shape.corners(); node++) {
            parameters[2 * node] = shape.u(node / own, alongRim(face, node));
            parameters[2 * node + 1] = shape.v(node / own, alongRim(face, node));
        }
    }

    private double alongRim(int face, int node) {
        int own = resolutions[face];
        int shared = sharedResolution(mesh.halfEdge(face, node / own));
        return (double) Math.round((double) (node % own) * shared / own) / shared;
    }

    /** The point at a node with its derivatives, which takes far longer than {@link #sample} does for it. */
    SurfacePoint at(int face, int node) {
        FaceGrid grid = grid(face);
        if (node >= grid.rimCount()) {
            return surface.at(face, grid.u(node), grid.v(node));
        }
        return surface.alongEdge(mesh.halfEdge(face, node / resolutions[face]), alongRim(face, node));
    }

    private int sharedResolution(int halfEdge) {
        int own = resolutions[mesh.face(halfEdge)];
        int twin = mesh.twin(halfEdge);
        int across = twin == Mesh.NONE ? 0 : resolutions[mesh.face(twin)];
        return across == 0 ? own : Math.min(own, across);
    }

    private GridSampler sampler(int resolution) {
        return samplers.computeIfAbsent(resolution, surface::sampler);
    }
}
