package org.patchbench.subdivision;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.patchbench.math.Jet;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.GridSampler;

/**
 * Samples a limit surface from tables. All corner patches of one {@link Sector.Kind} have the same basis functions, so
 * a point and its tangents are three weighted sums of a dozen control points.
 */
final class LimitSampler implements GridSampler {
    /** The tables grow with the square of the resolution, to a few megabytes for each kind. */
    static final int MAX_RESOLUTION = 256;
    /** A node is s + ROW · t, for a part's parameters times the resolution. */
    private static final int ROW = MAX_RESOLUTION + 1;

    /** Some of a part's parameters, packed as s, t, with the basis functions there of each kind of patch met so far. */
    private static final class Nodes {
        final double[] parameters;
        final Map<Integer, double[][]> tables = new ConcurrentHashMap<>();

        Nodes(Collection<Integer> nodes, int resolution) {
            parameters = nodes.stream()
                    .flatMapToInt(node -> IntStream.of(node % ROW, node / ROW))
                    .mapToDouble(steps -> (double) steps / resolution)
                    .toArray();
        }

        int count() {
            return parameters.length / 2;
        }

        /** For each control point: the value and both derivatives of its basis function, each at all the nodes. */
        double[][] table(Controls controls) {
            double[][] known = tables.get(controls.kind.code());
            return known != null ? known : tables.computeIfAbsent(controls.kind.code(), code -> tabulate(controls));
        }

        private double[][] tabulate(Controls controls) {
            double[][] table = new double[NodeSums.ORDERS * controls.count()][count()];
            for (int control = 0, at = 0; control < controls.count(); control++, at += NodeSums.ORDERS) {
                double[] unit = new double[controls.count()];
                unit[control] = 1;
                CornerPatch basis = controls.patch(unit);
                for (int node = 0; node < count(); node++) {
                    Jet values = basis.at(parameters[2 * node], parameters[2 * node + 1]);
                    table[at][node] = values.value();
                    table[at + 1][node] = values.du();
                    table[at + 2][node] = values.dv();
                }
            }
            return table;
        }
    }

    /** Nodes, and the place of each in the run of points of a face or an edge. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Run(Nodes nodes, int[] places) {
        Run(Nodes nodes, SortedMap<Integer, Integer> places) {
            this(nodes, places.values().stream().mapToInt(place -> place).toArray());
        }
    }

    private final LimitSurface surface;
    private final ControlNet net;
    private final Mesh mesh;
    private final int resolution;
    private final FaceGrid grid;
    private final List<Run> parts = new ArrayList<>();
    private final Run firstHalf;
    private final Run secondHalf;

    LimitSampler(LimitSurface surface, ControlNet net, int resolution) {
        this.net = net;
        this.surface = surface;
        this.resolution = resolution;
        mesh = surface.domain();
        grid = new FaceGrid(surface.shape(), resolution);
        SortedMap<Integer, Integer> early = new TreeMap<>(), late = new TreeMap<>();
        for (int step = 1; step < resolution; step++) {
            if (2 * step <= resolution) {
                early.put(2 * step, step - 1);
            } else {
                late.put(ROW * 2 * (resolution - step), step - 1);
            }
        }
        firstHalf = new Run(new Nodes(early.keySet(), resolution), early);
        secondHalf = new Run(new Nodes(late.keySet(), resolution), late);
        for (int index = 0; index < Part.COUNT; index++) {
            SortedMap<Integer, Integer> places = interiorNodes(Part.of(surface.shape(), index));
            boolean likeFirst = index > 0 && index < surface.shape().corners();
            parts.add(new Run(likeFirst ? parts.get(0).nodes : new Nodes(places.keySet(), resolution), places));
        }
    }

    /** The corner parts include their borders, so that all have the same nodes; of two values the later one stays. */
    private SortedMap<Integer, Integer> interiorNodes(Part part) {
        SortedMap<Integer, Integer> places = new TreeMap<>();
        boolean triangle = surface.shape().corners() == 3;
        int margin = part.index() == surface.shape().corners() ? 1 : 0;
        for (int node = grid.rimCount(); node < grid.nodeCount(); node++) {
            int s = part.s0() * resolution + part.su() * grid.column(node) + part.sv() * grid.row(node);
            int t = part.t0() * resolution + part.tu() * grid.column(node) + part.tv() * grid.row(node);
            if (Math.min(s, t) >= margin && (triangle ? s + t : Math.max(s, t)) <= resolution - margin) {
                places.put(s + ROW * t, node - grid.rimCount());
            }
        }
        return places;
    }

    @Override
    public void sampleEdges(int from, int to, double[] positions, double[] normals, int at) {
        NodeSums sums = new NodeSums(firstHalf.places.length);
        for (int edge = from, start = at; edge < to; edge++, start += resolution - 1) {
            int halfEdge = mesh.edgeHalfEdge(edge);
            int face = mesh.face(halfEdge);
            boolean regular = sample(face, mesh.corner(halfEdge), firstHalf, sums, positions, normals, start)
                    && sample(face, mesh.corner(mesh.next(halfEdge)), secondHalf, sums, positions, normals, start);
            for (int step = 1; !regular && step < resolution; step++) {
                surface.alongEdge(halfEdge, (double) step / resolution).store(positions, normals, start + step - 1);
            }
        }
    }

    @Override
    public void sampleFaces(int from, int to, double[] positions, double[] normals, int at) {
        NodeSums sums = new NodeSums(Math.max(parts.get(0).places.length, parts.get(Part.COUNT - 1).places.length));
        for (int face = from, start = at; face < to; face++, start += grid.interiorCount()) {
            boolean regular = true;
            for (int part = 0; regular && part < Part.COUNT; part++) {
                regular = sample(face, part, parts.get(part), sums, positions, normals, start);
            }
            for (int node = grid.rimCount(); !regular && node < grid.nodeCount(); node++) {
                surface.at(face, grid.u(node), grid.v(node)).store(positions, normals, start + node - grid.rimCount());
            }
        }
    }

    /** Returns false if the plain evaluator must do it: the sector is large, or some point has no normal. */
    private boolean sample(
            int face, int part, Run run, NodeSums sums, double[] positions, double[] normals, int start) {
        if (run.places.length == 0) {
            return true;
        }
        if (net.isLarge(face, part)) {
            return false;
        }
        Controls controls = Controls.of(net.step, face, part);
        for (int axis = 0; axis < 3; axis++) {
            sums.points[axis] = controls.values(net.coordinates[axis]);
        }
        sums.weigh(run.nodes.table(controls));
        return sums.store(run.places, positions, normals, start);
    }

    @Override
    public Vec3 cornerNormal(int halfEdge) {
        return surface.cornerNormal(halfEdge);
    }
}
