package org.patchbench.method.trigonometric.net;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.patchbench.math.Jet;
import org.patchbench.math.Vec3;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.GridSampler;
import org.patchbench.surface.Surface;

/** Samples the interiors of faces from tables of the basis and its first derivatives. */
public final class TableSampler implements GridSampler {
    private static final int MOST_ENTRIES = 4 << 20;

    private final Surface surface;
    private final ControlNet net;
    private final PatchDomain domain;
    private final GridSampler plain;
    private final FaceGrid grid;
    /** Ordinary faces share one table, and so do the faces that have equal wedges. */
    private final Map<Optional<Wedge>, Row[]> tables = new ConcurrentHashMap<>();

    /** At one interior node of the grid: the value, u-derivative and v-derivative of each function in turn. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(boolean takenIn, double[] functions) {}

    TableSampler(Surface surface, ControlNet net, PatchDomain domain, GridSampler plain, int resolution) {
        this.surface = surface;
        this.net = net;
        this.domain = domain;
        this.plain = plain;
        grid = new FaceGrid(FaceShape.TRIANGLE, resolution);
    }

    private Row[] tabulate(Optional<Wedge> wedge) {
        Row[] table = new Row[grid.interiorCount()];
        for (int row = 0; row < table.length; row++) {
            Jet[] shares = Jet.barycentric(grid.u(grid.rimCount() + row), grid.v(grid.rimCount() + row));
            Wedge.Site site = wedge.isPresent() ? wedge.get().locate(shares) : new Wedge.Site(false, shares);
            Jet[] functions = net.basis().at(site.shares());
            table[row] = new Row(site.takenIn(), new double[3 * functions.length]);
            for (int i = 0; i < functions.length; i++) {
                new Vec3(functions[i].value(), functions[i].du(), functions[i].dv()).store(table[row].functions, i);
            }
        }
        return table;
    }

    /** Whether a table would serve more than one patch, and be small. */
    static boolean pays(ControlNet net, int resolution) {
        double entries = 3.0
                * FaceGrid.interiorCount(FaceShape.TRIANGLE, resolution)
                * net.basis().nodes().count();
        return net.patches().length > 1 && entries <= MOST_ENTRIES;
    }

    @Override
    public void sampleEdges(int from, int to, double[] positions, double[] normals, int at) {
        plain.sampleEdges(from, to, positions, normals, at);
    }

    @Override
    public Vec3 cornerNormal(int halfEdge) {
        return plain.cornerNormal(halfEdge);
    }

    @Override
    public void sampleFaces(int from, int to, double[] positions, double[] normals, int at) {
        for (int face = from; face < to; face++) {
            Optional<Wedge> wedge = Optional.ofNullable(domain.wedge(face));
            Row[] table = tables.computeIfAbsent(wedge, this::tabulate);
            int start = at + (face - from) * table.length;
            samplePatch(face, false, table, positions, normals, start);
            if (wedge.isPresent()) {
                samplePatch(face, true, table, positions, normals, start);
            }
        }
    }

    private void samplePatch(int face, boolean takenIn, Row[] table, double[] positions, double[] normals, int at) {
        int[] named = net.patches()[domain.patch(face, takenIn)];
        Vec3 anchor = net.points().get(named[0]);
        double[][] ordinates = net.ordinates(named, point -> net.weights()[point], anchor);
        // For each coordinate its value and its two derivatives.
        double[] sums = new double[3 * Harmonic.COORDINATES];
        for (int row = 0; row < table.length; row++) {
            if (table[row].takenIn != takenIn) {
                continue;
            }
            for (int axis = 0; axis < ordinates.length; axis++) {
                combine(table[row].functions, ordinates[axis], sums, 3 * axis);
            }
            Vec3 offset = new Vec3(sums[0], sums[3], sums[6]).times(1 / sums[9]);
            Vec3 du = new Vec3(sums[1], sums[4], sums[7]).plus(-sums[10], offset);
            Vec3 dv = new Vec3(sums[2], sums[5], sums[8]).plus(-sums[11], offset);
            Vec3 cross = du.cross(dv);
            anchor.plus(offset).store(positions, at + row);
            double length = cross.length();
            if (length > PatchSurface.SINGULAR * (du.lengthSquared() + dv.lengthSquared()) && Double.isFinite(length)) {
                cross.times(1 / length).store(normals, at + row);
            } else {
                int node = grid.rimCount() + row;
                surface.at(face, grid.u(node), grid.v(node)).normal().store(normals, at + row);
            }
        }
    }

    private static void combine(double[] functions, double[] ordinates, double[] sums, int at) {
        double value = 0;
        double du = 0;
        double dv = 0;
        for (int i = 0; i < ordinates.length; i++) {
            value += functions[3 * i] * ordinates[i];
            du += functions[3 * i + 1] * ordinates[i];
            dv += functions[3 * i + 2] * ordinates[i];
        }
        sums[at] = value;
        sums[at + 1] = du;
        sums[at + 2] = dv;
    }
}
