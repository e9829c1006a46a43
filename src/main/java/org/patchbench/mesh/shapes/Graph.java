package org.patchbench.mesh.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.hipparchus.random.HaltonSequenceGenerator;
import org.patchbench.math.Real;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.triangulate.Delaunay;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;
import org.patchbench.support.InputException;

/** Scattered data: a height formula sampled at sites in a rectangle, which are triangulated in the plane. */
@Key("graph")
public record Graph(
        @Setting(
                help = HeightField.HELP,
                byDefault = "franke1",
                suggestions = {"franke1", "franke2", "franke3", "franke4", "franke5", "franke6"})
        String formula,

        @Setting(
                help = "The number of sites. On a grid it is a square number.",
                byDefault = "100",
                range = "[4, 10000000]",
                slider = "[16, 2000]")
        int sites,

        @Setting(
                help =
                        "Sites off a grid are evenly spaced along the outline. Inside they follow the Halton sequence, or with scattered are uniformly random, at least half that spacing from it.",
                byDefault = "halton")
        Layout layout,

        @Setting(help = "Chooses the sites inside.", byDefault = "1", when = "layout=halton|scattered")
        int seed,

        @Setting(
                help = "The rectangle: from and to in x, then from and to in y.",
                byDefault = "[0, 1, 0, 1]",
                range = "[-1e9, 1e9]",
                length = "[4, 4]")
        List<Real> domain)
        implements Shape {

    private static final int SEED_STRIDE = 10_007;

    /** Where the sites lie. */
    public enum Layout {
        HALTON,
        SCATTERED,
        GRID
    }

    public Graph {
        domain = List.copyOf(domain);
        new HeightField(formula);
        double[] ends = Real.values(domain);
        if (ends[0] >= ends[1] || ends[2] >= ends[3]) {
            throw new InputException("domain: give from and to in x, then in y, each rising, as in [0, 1, 0, 1]");
        }
        int side = (int) Math.sqrt(sites);
        if (layout == Layout.GRID && side * side != sites) {
            throw new InputException("sites: a grid needs a square number, such as " + side * side + " or "
                    + (side + 1) * (side + 1) + ", not " + sites);
        }
    }

    @Override
    public Mesh mesh() {
        HeightField field = new HeightField(formula);
        MeshBuilder builder = new MeshBuilder(Polygons.TRIANGLES, sites);
        if (layout == Layout.GRID) {
            int cells = cells();
            MeshBuilder.Nodes nodes = builder.vertices(
                    cells + 1,
                    cells + 1,
                    (i, j) -> field.above(between(0, (double) i / cells), between(2, (double) j / cells)));
            // Either diagonal of a cell is Delaunay's, and rounding must not choose.
            builder.grid(cells, cells, nodes);
        } else {
            List<Vec3> points = scattered().stream()
                    .map(site -> field.above(between(0, site.x()), between(2, site.y())))
                    .toList();
            points.forEach(builder::vertex);
            Delaunay.of(points).triangles().forEach(corners -> builder.triangle(corners[0], corners[1], corners[2]));
        }
        return builder.build(field::normal);
    }

    private double between(int first, double share) {
        double from = domain.get(first).value();
        double to = domain.get(first + 1).value();
        return share == 1 ? to : from + share * (to - from);
    }

    /** Along each side. */
    private int cells() {
        return layout == Layout.GRID ? (int) Math.sqrt(sites) - 1 : (int) Math.round(Math.sqrt(sites + 4.0) - 2);
    }

    private List<Vec3> scattered() {
        List<Vec3> scattered = new ArrayList<>();
        for (int i = 0; i < cells(); i++) {
            double rising = (double) i / cells();
            double falling = (double) (cells() - i) / cells();
            scattered.addAll(List.of(
                    new Vec3(rising, 0, 0), new Vec3(1, rising, 0), new Vec3(falling, 1, 0), new Vec3(0, falling, 0)));
        }
        if (layout == Layout.HALTON) {
            HaltonSequenceGenerator sequence = new HaltonSequenceGenerator(2, new int[] {2, 3}, null);
            // This also passes over the point that it skips to, which for seed 1 is a corner.
            sequence.skipTo(SEED_STRIDE * Math.floorMod(seed - 1, 1 << 16));
            while (scattered.size() < sites) {
                double[] site = sequence.nextVector();
                scattered.add(new Vec3(site[0], site[1], 0));
            }
        }
        Random random = new Random(seed);
        double margin = 0.5 / Math.max(2, cells());
        while (scattered.size() < sites) {
            scattered.add(new Vec3(
                    margin + (1 - 2 * margin) * random.nextDouble(),
                    margin + (1 - 2 * margin) * random.nextDouble(),
                    0));
        }
        return scattered;
    }

    @Override
    public Optional<ExactSurface> exact() {
        return Optional.of(new HeightField(formula));
    }

    @Override
    public Shape refined() {
        int finer = layout == Layout.GRID ? (2 * cells() + 1) * (2 * cells() + 1) : 4 * sites;
        return new Graph(formula, finer, layout, seed, domain);
    }
}
