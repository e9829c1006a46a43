package org.patchbench.measure.metric;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Quadrature;
import org.patchbench.math.Vec3;
import org.patchbench.measure.metric.QuadratureError.Check;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.support.Job;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;

/**
 * Gauss quadrature over a surface. One pass gives the errors and a first value of the integrals. Curvature gathers in
 * narrow ridges on rough meshes, so the most doubtful cells are then quartered until they agree or a budget is spent.
 * Last, some cells are checked for the {@link QuadratureError}.
 */
public final class Integrator {
    /** Small meshes have strongly curved patches and time to spare, so they get a higher order. */
    private static final double CELL_POINTS_PER_MESH = 6000;

    private static final int MIN_ORDER = 3;
    private static final int MAX_ORDER = 10;
    /** Faces are refined in blocks, which bounds the memory. */
    private static final int FACES_PER_BLOCK = 8192;

    private static final int FACES_PER_CHUNK = 8;
    private static final int CELLS_PER_ROUND = 32;
    private static final int EXTRA_POINTS = 30_000;
    private static final int EXTRA_POINTS_PER_FACE = 8;
    /** A cell is settled once its curvature integrals, which have no unit, are in doubt by less than this. */
    private static final double SETTLED = 2e-5;

    /** The points of a block that go to checking each kind of cell: the settled ones and the doubtful ones. */
    private static final int CHECK_POINTS = 8000;

    private static final int CHECK_POINTS_PER_FACE = 2;

    /** The most doubtful comes first. */
    private record Doubtful(int face, FaceCell cell, Integrals integrals, double doubt)
            implements Comparable<Doubtful> {
        @Override
        public int compareTo(Doubtful other) {
            return Double.compare(other.doubt, doubt);
        }
    }

    /** What some faces gave. In a whole block no cell is left in doubt. */
    private record Part(Integrals settled, List<Doubtful> doubtful, List<Errors> errors, List<Check> checks) {}

    private final Surface surface;
    private final @Nullable ReferenceSurface reference;
    private final Quadrature rule;
    private final Quadrature finer;
    private final Vec3 apex;
    private final int sampling;
    private final boolean refine;
    private final double[] bendingByFace;
    private final Collection<Part> blocks;

    /** Without {@code refine} only the errors are final. The nodes are {@code sampling} times as dense as usual. */
    public Integrator(Surface surface, @Nullable ReferenceSurface reference, boolean refine, int sampling, Job job) {
        this.sampling = sampling;
        this.refine = refine;
        this.surface = surface;
        this.reference = reference;
        int faces = surface.domain().faceCount();
        int order = (int) Math.sqrt(CELL_POINTS_PER_MESH / Math.max(1, faces));
        rule = Quadrature.of(
                sampling * Math.max(surface.hasExactDerivatives() ? MIN_ORDER : 1, Math.min(MAX_ORDER, order)));
        finer = Quadrature.of(rule.size() + 1);
        bendingByFace = new double[faces];
        apex = surface.domain().bounds().centre();
        Job inside = job.reportingTo((stage, fraction) -> {});
        boolean several = faces > FACES_PER_BLOCK;
        blocks = Chunks.map(faces, FACES_PER_BLOCK, job, (from, to) -> block(from, to, several ? job.inner() : inside));
    }

    public Integrals integrals() {
        return blocks.stream().map(Part::settled).reduce(Integrals.ZERO, Integrals::plus);
    }

    public QuadratureError error() {
        return new QuadratureError(
                blocks.stream().flatMap(block -> block.checks.stream()).toList());
    }

    public double[] bendingByFace() {
        return bendingByFace;
    }

    public Errors errors() {
        List<Errors> parts =
                blocks.stream().flatMap(block -> block.errors.stream()).toList();
        return Errors.of(surface, Objects.requireNonNull(reference), parts);
    }

    private Part block(int from, int to, Job job) {
        int order = rule.size() / sampling;
        int checked = (CHECK_POINTS + CHECK_POINTS_PER_FACE * (to - from)) / ((order + 1) * (order + 1));
        // Being prime to 6, the stride meets each of the six or eight cells of a face equally often.
        int stride = IntStream.iterate(1 + 6 * (to - from) / checked, next -> next + 1)
                .filter(next -> next % 2 != 0 && next % 3 != 0)
                .findFirst()
                .orElseThrow();
        Collection<Part> parts =
                Chunks.map(to - from, FACES_PER_CHUNK, job, (first, end) -> part(from + first, from + end, stride));
        List<Doubtful> doubtful = new ArrayList<>();
        parts.forEach(part -> doubtful.addAll(part.doubtful));
        var cells = new PriorityQueue<>(doubtful);
        int splits = refine ? (EXTRA_POINTS + EXTRA_POINTS_PER_FACE * (to - from)) / (4 * order * order) : 0;
        while (splits > 0 && !cells.isEmpty() && cells.element().doubt > SETTLED) {
            List<Doubtful> round = new ArrayList<>();
            while (round.size() < CELLS_PER_ROUND && !cells.isEmpty() && cells.element().doubt > SETTLED) {
                round.add(cells.remove());
            }
            splits -= round.size();
            Chunks.map(round.size(), 1, job, (index, end) -> split(round.get(index)))
                    .forEach(cells::addAll);
        }
        Integrals total = parts.stream().map(Part::settled).reduce(Integrals.ZERO, Integrals::plus);
        for (Doubtful cell : cells) {
            bendingByFace[cell.face] += cell.integrals.bending();
            total = total.plus(cell.integrals);
        }
        List<Check> checks = new ArrayList<>(refine ? check(List.copyOf(cells), checked, job) : List.of());
        parts.forEach(part -> checks.addAll(part.checks));
        List<Errors> errors =
                parts.stream().flatMap(part -> part.errors.stream()).toList();
        return new Part(total, List.of(), errors, checks);
    }

    /** Checks about {@code count} cells. A third are spread evenly, and the rest go by doubt and by energy. */
    private List<Check> check(List<Doubtful> cells, int count, Job job) {
        double doubt = cells.stream().mapToDouble(Doubtful::doubt).sum();
        double energy =
                cells.stream().mapToDouble(cell -> cell.integrals.bending()).sum();
        List<Supplier<Check>> chosen = new ArrayList<>();
        double due = 0.5;
        for (Doubtful cell : cells) {
            double share = 1.0 / cells.size()
                    + (doubt > 0 ? cell.doubt / doubt : 0)
                    + (energy > 0 ? cell.integrals.bending() / energy : 0);
            double chance = Math.min(1, count * share / 3);
            due += chance;
            if (due >= 1) {
                due--;
                chosen.add(() ->
                        new Check(cell.face, 1 / chance, cell.integrals, integrate(cell.face, cell.cell, finer, null)));
            }
        }
        return job.map(chosen.size(), index -> chosen.get(index).get());
    }

    private Part part(int from, int to, int stride) {
        List<Check> checks = new ArrayList<>();
        Errors errors = reference == null ? null : new Errors(reference);
        List<Doubtful> doubtful = new ArrayList<>();
        Integrals settled = Integrals.ZERO;
        for (int face = from; face < to; face++) {
            List<FaceCell> cells = FaceCell.of(FaceShape.of(surface.domain(), face));
            for (int index = 0; index < cells.size(); index++) {
                FaceCell cell = cells.get(index);
                boolean checked = ((long) face * cells.size() + index) % stride == 0;
                double before = errors == null ? 0 : errors.squaredDistance();
                Integrals integrals = integrate(face, cell, rule, errors);
                if (checked && errors != null && reference != null) {
                    Errors again = new Errors(reference);
                    integrate(face, cell, finer, again);
                    errors.check(again.squaredDistance() - (errors.squaredDistance() - before), stride);
                }
                // Until a cell has been split, how far it bends is the only sign of trouble.
                double doubt = 0.1 * integrals.bending() * Math.min(1, integrals.bending());
                if (doubt > SETTLED) {
                    doubtful.add(new Doubtful(face, cell, integrals, doubt));
                } else {
                    bendingByFace[face] += integrals.bending();
                    settled = settled.plus(integrals);
                    if (checked && refine) {
                        checks.add(new Check(face, stride, integrals, integrate(face, cell, finer, null)));
                    }
                }
            }
        }
        return new Part(settled, doubtful, errors == null ? List.of() : List.of(errors), checks);
    }

    private List<Doubtful> split(Doubtful parent) {
        List<FaceCell> quarters = parent.cell.quarters();
        List<Integrals> values = new ArrayList<>();
        Integrals sum = Integrals.ZERO;
        for (FaceCell cell : quarters) {
            values.add(integrate(parent.face, cell, rule, null));
            sum = sum.plus(values.get(values.size() - 1));
        }

        // At a fold the bending energy has no limit. Taking its change relatively keeps folds from using up the budget.
        double change = Math.abs(sum.gaussian() - parent.integrals.gaussian())
                + Math.abs(sum.bending() - parent.integrals.bending()) / Math.max(1, sum.bending());
        List<Doubtful> parts = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            double share = sum.bending() > 0 ? values.get(i).bending() / sum.bending() : 0;
            parts.add(new Doubtful(parent.face, quarters.get(i), values.get(i), 0.5 * change * share));
        }
        return parts;
    }

    private Integrals integrate(int face, FaceCell cell, Quadrature nodes, @Nullable Errors errors) {
        Integrals.Sum sum = new Integrals.Sum(apex);
        cell.forEachNode(nodes, (u, v, weight) -> {
            SurfacePoint point = surface.at(face, u, v);
            sum.add(point, weight);
            if (errors != null) {
                errors.add(face, u, v, weight, point);
            }
        });
        return sum.total();
    }
}
