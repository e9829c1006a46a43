package org.patchbench.method.bubble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.patchbench.math.Bezier;
import org.patchbench.math.Binomials;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.bubble.BubblePatch.Coordinate;
import org.patchbench.method.bubble.BubblePatch.Sweep;
import org.patchbench.surface.FaceShape;

/** Assembles the patch of a face from its strips and the twists at its corners. */
record PatchBuilder(Rulings rulings, List<VertexFit> fits, List<Strip> strips, int order) {
    private static final double[] FACTORIAL = {1, 1, 2};

    BubblePatch build(int face) {
        Mesh mesh = rulings.mesh();
        FaceShape shape = FaceShape.of(mesh, face);
        HeightSeries[] corners = new HeightSeries[shape.corners()];
        Arrays.setAll(corners, corner -> cornerSeries(mesh.halfEdge(face, corner), order));
        List<Sweep> sweeps = new ArrayList<>();
        if (shape == FaceShape.TRIANGLE) {
            for (int apex = 0; apex < 3; apex++) {
                int before = (apex + 2) % 3;
                int after = (apex + 1) % 3;
                sweeps.add(new Sweep(
                        Coordinate.BARYCENTRIC.get(apex),
                        Coordinate.BARYCENTRIC.get(after),
                        triangleSide(face, before, apex, corners),
                        triangleSide(face, after, apex, corners)));
            }
        } else {
            sweeps.add(new Sweep(Coordinate.U, Coordinate.V, quadSide(face, 0, corners), quadSide(face, 2, corners)));
            sweeps.add(new Sweep(
                    Coordinate.V, new Coordinate(1, -1, 0), quadSide(face, 1, corners), quadSide(face, 3, corners)));
        }
        return new BubblePatch(shape, order, rulings.frame(mesh.halfEdge(face, 0)), sweeps);
    }

    /** The height at the origin of a half-edge, with ξ along it and η towards the corner before. */
    HeightSeries cornerSeries(int halfEdge, int seriesOrder) {
        return new HeightSeries(
                fits.get(rulings.mesh().origin(halfEdge)), rulings.frame(halfEdge), seriesOrder, seriesOrder);
    }

    /** The side from corner a to corner b, crossed in the direction from a to the third corner. */
    private Side triangleSide(int face, int a, int b, HeightSeries[] corners) {
        Mesh mesh = rulings.mesh();
        boolean counterClockwise = b == (a + 1) % 3;
        List<Bezier> twists = new ArrayList<>();
        for (int i = 0; i <= order; i++) {
            double[] atStart = taylor(corners[a], counterClockwise, i, 1.0 / 6);
            double[] atEnd = taylor(corners[b], !counterClockwise, i, 1.0 / 6);
            // At b the series crosses towards the third corner from b, not from a; the difference runs along the side.
            for (int q = 0; q < i; q++) {
                double binomial = Binomials.of(i, q);
                Bezier derived = twists.get(q);
                for (int times = 1; times <= order + i - q; times++) {
                    derived = derived.derivative();
                    int j = times - (i - q);
                    if (j >= 0) {
                        atEnd[j] -= binomial * (times % 2 == 0 ? 1 : -1) * derived.at(1) / FACTORIAL[j];
                    }
                }
            }
            twists.add(Bezier.hermite(atStart, atEnd));
        }
        int halfEdge = mesh.halfEdge(face, counterClockwise ? a : b);
        Ruling across = rulings.at(mesh.halfEdge(face, 3 - a - b)).minus(rulings.at(mesh.halfEdge(face, a)));
        return new Side(
                strips.get(mesh.edge(halfEdge)),
                mesh.runsForwards(halfEdge) != counterClockwise,
                across,
                Ruling.ZERO,
                0.5,
                twists);
    }

    private Side quadSide(int face, int corner, HeightSeries[] corners) {
        int halfEdge = rulings.mesh().halfEdge(face, corner);
        List<Bezier> twists = new ArrayList<>();
        for (int i = 0; i <= order; i++) {
            twists.add(Bezier.hermite(taylor(corners[corner], true, i, 1), new double[order + 1]));
        }
        Rulings.Frame frame = rulings.frame(halfEdge);
        return new Side(
                strips.get(rulings.mesh().edge(halfEdge)),
                !rulings.mesh().runsForwards(halfEdge),
                frame.across(),
                frame.twist(),
                1,
                twists);
    }

    /** The Taylor coefficients, along one side of a corner, of the i-th derivative along its other side. */
    private double[] taylor(HeightSeries corner, boolean alongXi, int i, double weight) {
        double[] taylor = new double[order + 1];
        for (int j = 0; j <= order; j++) {
            taylor[j] = weight * FACTORIAL[i] * (alongXi ? corner.coefficient(j, i) : corner.coefficient(i, j));
        }
        return taylor;
    }
}
