package org.patchbench.spline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patchbench.math.Binomials;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.GridLayout;
import org.patchbench.surface.Surface;

/**
 * A surface all of whose faces are polynomial triangles, in Bézier form.
 *
 * @param points of each face, in rows of rising v, each from u = 0 on. Neighbours have the same bits on their edge
 */
public record BezierTriangles(int degree, List<List<Vec3>> points) {
    /** The triangles of a surface, if its model shows that they are polynomial. */
    public static Optional<BezierTriangles> of(Surface surface, SplineModel model, Job job) {
        Mesh mesh = surface.domain();
        if (!mesh.isTriangular() || model.accuracy().exactFaces() < mesh.faceCount()) {
            return Optional.empty();
        }
        // A generic line has the total degree, and the parameter lines of a cut triangle are such.
        int degree = model.patches().stream()
                .mapToInt(patch ->
                        Math.max(patch.alongU().degree(), patch.alongV().degree()))
                .max()
                .orElseThrow();
        FaceGrid grid = new FaceGrid(FaceShape.TRIANGLE, degree);
        GridLayout layout = new GridLayout(mesh, degree);
        double[][] inverse = invertCollocation(grid, degree);
        List<Vec3[]> nets = job.map(mesh.faceCount(), face -> {
            Vec3 corner = mesh.position(mesh.vertex(face, 0));
            Vec3[] offsets = IntStream.range(0, grid.nodeCount())
                    .mapToObj(node -> surface.at(face, grid.u(node), grid.v(node))
                            .position()
                            .minus(corner))
                    .toArray(Vec3[]::new);
            return Arrays.stream(inverse)
                    .map(row -> corner.plus(SplineSpace.combination(row, offsets, 0)))
                    .toArray(Vec3[]::new);
        });
        Vec3[] shared = new Vec3[layout.vertexCount()];
        for (int face = 0; face < nets.size(); face++) {
            int[] numbers = layout.vertices(face);
            for (int node = 0; node < numbers.length; node++) {
                shared[numbers[node]] =
                        numbers[node] < mesh.vertexCount() ? mesh.position(numbers[node]) : nets.get(face)[node];
            }
        }
        List<Integer> inRows = IntStream.range(0, grid.nodeCount())
                .boxed()
                .sorted(Comparator.comparingInt(grid::row).thenComparingInt(grid::column))
                .toList();
        return Optional.of(new BezierTriangles(degree, job.map(mesh.faceCount(), face -> {
            int[] numbers = layout.vertices(face);
            return inRows.stream().map(node -> shared[numbers[node]]).toList();
        })));
    }

    private static double[][] invertCollocation(FaceGrid grid, int degree) {
        double[][] matrix = new double[grid.nodeCount()][grid.nodeCount()];
        for (int at = 0; at < matrix.length; at++) {
            double u = grid.u(at);
            double v = grid.v(at);
            for (int node = 0; node < matrix.length; node++) {
                int i = grid.column(node);
                int j = grid.row(node);
                matrix[at][node] = Binomials.of(degree, i)
                        * Binomials.of(degree - i, j)
                        * StrictMath.pow(u, i)
                        * StrictMath.pow(v, j)
                        * StrictMath.pow(1 - u - v, degree - i - j);
            }
        }
        return SplineSpace.inverse(matrix);
    }
}
