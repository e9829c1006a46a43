package org.patchbench.subdivision;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import org.patchbench.math.Jet;
import org.patchbench.math.LongVectors;
import org.patchbench.mesh.Mesh;
import org.patchbench.surface.FaceShape;

/**
 * The derivatives at fixed parameters of a Loop patch's basis functions: those of its corners' limit points and of the
 * edge points round it. They are taken in parameters that make the face equilateral.
 */
public final class LoopBasis {
    /** x_u, x_v, x_uu, x_uv and x_vv. */
    public static final int DERIVATIVES = 5;

    /**
     * The edges whose points shape a face, and its pattern: two faces with equal patterns have the same basis functions
     * for their corners and these edges, in this order.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Support(int[] edges, Object pattern) {}

    /** A function on a part of a face, by its kind's code. Few of those differ, even where the faces' patterns do. */
    @SuppressWarnings("ArrayRecordComponent")
    private record OnPart(int kind, double[] controls) {
        @Override
        public boolean equals(Object o) {
            return o instanceof OnPart other && kind == other.kind && Arrays.equals(controls, other.controls);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(controls);
        }
    }

    private final Subdivision step;
    private final double[][] parameters;
    private final double sideLength;
    private final boolean summed;
    /** The part that each parameter lies in. */
    private final Part[] parts;

    private final Map<OnPart, double[]> known = new ConcurrentHashMap<>();

    /**
     * @param parameters pairs (u, v) of a face, none at a corner
     * @param summed whether functions are summed from those of single control points, which is quicker and rounds otherwise
     */
    public LoopBasis(Subdivision step, double[][] parameters, double sideLength, boolean summed) {
        this.summed = summed;
        this.step = step;
        this.parameters = parameters;
        this.sideLength = sideLength;
        parts = Arrays.stream(parameters)
                .map(at -> Part.at(FaceShape.TRIANGLE, at[0], at[1]))
                .toArray(Part[]::new);
    }

    public Support support(int face) {
        Mesh cage = step.cage();
        int first = cage.halfEdge(face, 0);
        Sector[] sectors = {step.sector(first), step.sector(first + 1), step.sector(first + 2)};
        int spokes = sectors[0].kind().spokes()
                + sectors[1].kind().spokes()
                + sectors[2].kind().spokes();
        int[] edges = new int[spokes];
        int[] pattern = new int[spokes + 9];
        int count = 0, next = 0;
        for (Sector sector : sectors) {
            pattern[next++] = sector.kind().ruleNumber();
            pattern[next++] = sector.kind().faces();
            pattern[next++] = sector.kind().place();
            for (int i = 0; i < sector.kind().spokes(); i++) {
                int spoke = sector.spoke(i);
                // Only an edge between two of the corners can have been met before.
                int slot = isCorner(face, cage.origin(spoke)) && isCorner(face, cage.target(spoke)) ? 0 : count;
                edges[count] = cage.edge(spoke);
                while (edges[slot] != edges[count]) {
                    slot++;
                }
                pattern[next++] = slot;
                count = Math.max(count, slot + 1);
            }
        }
        return new Support(Arrays.copyOf(edges, count), IntBuffer.wrap(pattern));
    }

    private boolean isCorner(int face, int vertex) {
        Mesh cage = step.cage();
        return vertex == cage.vertex(face, 0) || vertex == cage.vertex(face, 1) || vertex == cage.vertex(face, 2);
    }

    /** For each corner of a face and then each edge of its {@link Support}: the derivatives, a parameter after another. */
    public double[][] on(int face, int[] edges) {
        Mesh cage = step.cage();
        Controls[] rings = new Controls[3], byPart = new Controls[Part.COUNT];
        Arrays.setAll(rings, corner -> Controls.inner(step, face, corner));
        Arrays.setAll(byPart, part -> Controls.of(step, face, part));
        int a = cage.vertex(face, 0), b = cage.vertex(face, 1), c = cage.vertex(face, 2);
        double[][] functions = new double[3 + edges.length][];
        for (int slot = 0; slot < functions.length; slot++) {
            int raised = slot < 3 ? -1 : cage.vertexCount() + edges[slot - 3];
            double[] corners = new double[3];
            IntToDoubleFunction net = point -> point == a
                    ? corners[0]
                    : point == b ? corners[1] : point == c ? corners[2] : point == raised ? 1 : 0;
            for (int corner = 0; corner < 3; corner++) {
                corners[corner] = rings[corner].centreFor(corner == slot ? 1 : 0, net);
            }
            functions[slot] = derivatives(byPart, net);
        }
        return functions;
    }

    private double[] derivatives(Controls[] byPart, IntToDoubleFunction net) {
        double[][] tables = new double[byPart.length][];
        for (int part = 0; part < byPart.length; part++) {
            double[] values = byPart[part].values(net);
            tables[part] =
                    summed && !byPart[part].kind.isLarge() ? sum(byPart[part], values) : table(byPart[part], values);
        }
        double[] all = new double[DERIVATIVES * parameters.length];
        for (int k = 0; k < parameters.length; k++) {
            System.arraycopy(tables[parts[k].index()], DERIVATIVES * k, all, DERIVATIVES * k, DERIVATIVES);
        }
        return all;
    }

    private double[] sum(Controls controls, double[] values) {
        double[] sum = new double[DERIVATIVES * parameters.length];
        for (int control = 0; control < values.length; control++) {
            if (values[control] != 0) {
                double[] unit = new double[values.length];
                unit[control] = 1;
                LongVectors.combine(sum, sum, values[control], table(controls, unit));
            }
        }
        return sum;
    }

    private double[] table(Controls controls, double[] values) {
        return controls.kind.isLarge()
                ? tabulate(controls.patch(values))
                : known.computeIfAbsent(
                        new OnPart(controls.kind.code(), values), absent -> tabulate(controls.patch(values)));
    }

    /** The derivatives at all parameters, as if each one's part were this patch. */
    private double[] tabulate(CornerPatch patch) {
        double along = 1 / sideLength, slant = along / Math.sqrt(3);
        double[] table = new double[DERIVATIVES * parameters.length];
        for (int k = 0; k < parameters.length; k++) {
            double u = parameters[k][0], v = parameters[k][1];
            Jet local = patch.at(parts[k].s(u, v), parts[k].t(u, v));
            Jet f = Part.chained(parts[k].inFace(local), along, -slant, 0, 2 * slant);
            double[] derivatives = {f.du(), f.dv(), f.duu(), f.duv(), f.dvv()};
            System.arraycopy(derivatives, 0, table, DERIVATIVES * k, DERIVATIVES);
        }
        return table;
    }
}
