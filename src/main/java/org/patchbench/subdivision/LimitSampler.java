package org.patchbench.subdivision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /** Some of a part's parameters, packed as s, t, with the basis functions there of each kind of patch met so far. */
    private static final class Nodes {
        final double[] parameters;
        final Map<Integer, double[][]> tables = new ConcurrentHashMap<>();

        Nodes(List<Node> nodes, int resolution) {
            parameters = nodes.stream()
                    .flatMapToInt(node -> IntStream.of(node.s, node.t))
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

    /** A part's parameters times the resolution. */
    private record Node(int s, int t) {}

    /** Nodes, and the place of each in the run of points of a face or an edge. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Run(Nodes nodes, int[] places) {}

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
        int[] early = IntStream.rangeClosed(1, resolution / 2).toArray();
        int[] late = IntStream.range(resolution / 2 + 1, resolution).toArray();
        firstHalf = new Run(
                new Nodes(Arrays.stream(early).mapToObj(i -> new Node(2 * i, 0)).toList(), resolution),
                Arrays.stream(early).map(step -> step - 1).toArray());
        secondHalf = new Run(
                new Nodes(
                        Arrays.stream(late)
                                .mapToObj(i -> new Node(0, 2 * (resolution - i)))
                                .toList(),
                        resolution),
                Arrays.stream(late).map(step -> step - 1).toArray());
        for (int index = 0; index < Part.COUNT; index++) {
            Map<Node, Integer> places = interiorNodes(Part.of(surface.shape(), index));
            List<Node> nodes = places.keySet().stream()
                    .sorted((a, b) -> a.t != b.t ? a.t - b.t : a.s - b.s)
                    .toList();
            boolean likeFirst = index > 0 && index < surface.shape().corners();
            parts.add(new Run(
                    likeFirst ? parts.get(0).nodes : new Nodes(nodes, resolution),
                    nodes.stream().mapToInt(places::get).toArray()));
        }
    }

    /** The corner parts include their borders, so that all have the same nodes; of two values the later one stays. */
    private Map<Node, Integer> interiorNodes(Part part) {
        Map<Node, Integer> places = new HashMap<>();
        boolean triangle = surface.shape().corners() == 3;
        int margin = part.index() == surface.shape().corners() ? 1 : 0;
        for (int node = grid.rimCount(); node < grid.nodeCount(); node++) {
            int s = part.s0() * resolution + part.su() * grid.column(node) + part.sv() * grid.row(node);
            int t = part.t0() * resolution + part.tu() * grid.column(node) + part.tv() * grid.row(node);
            if (Math.min(s, t) >= margin && (triangle ? s + t : Math.max(s, t)) <= resolution - margin) {
                places.put(new Node(s, t), node - grid.rimCount());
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
