package org.patchbench.workbench.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.patchbench.figure.raster.FaceGrids;
import org.patchbench.math.Vec3;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.Tessellation;

/**
 * The triangles of one patch.
 *
 * @param parameters u and v of each node
 * @param corners three nodes for each triangle
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record FacePiece(double[] parameters, double[] positions, double[] normals, int[] corners) {
    /** The piece of each face. Those of one shape share their parameters and corners. */
    static IntFunction<FacePiece> allOf(Tessellation tessellation) {
        Map<FaceGrid, double[]> parameters = new ConcurrentHashMap<>();
        return face -> {
            FaceGrid grid = tessellation.layout().grid(face);
            int[] vertices = tessellation.layout().vertices(face);
            double[] normals = gathered(tessellation.normals(), vertices);
            for (int node = 0; node < grid.rimCount(); node++) {
                tessellation.shadingNormal(face, node, vertices[node]).store(normals, node);
            }
            return new FacePiece(
                    parameters.computeIfAbsent(grid, FacePiece::parametersOf),
                    gathered(tessellation.positions(), vertices),
                    normals,
                    grid.triangles());
        };
    }

    static FacePiece of(FaceGrids grids, int face) {
        FaceGrid grid = grids.grid(face);
        FacePiece piece = new FacePiece(
                parametersOf(grid),
                new double[3 * grid.nodeCount()],
                new double[3 * grid.nodeCount()],
                grid.triangles());
        grids.sample(face, piece.positions, piece.normals);
        grids.alignRim(face, piece.parameters);
        return piece;
    }

    private static double[] parametersOf(FaceGrid grid) {
        double[] parameters = new double[2 * grid.nodeCount()];
        Arrays.setAll(parameters, index -> index % 2 == 0 ? grid.u(index / 2) : grid.v(index / 2));
        return parameters;
    }

    private static double[] gathered(double[] packed, int[] vertices) {
        double[] vectors = new double[3 * vertices.length];
        for (int node = 0; node < vertices.length; node++) {
            Vec3.at(packed, vertices[node]).store(vectors, node);
        }
        return vectors;
    }

    int nodeCount() {
        return parameters.length / 2;
    }

    /** The part at a height of 0 or less. */
    FacePiece below(ToDoubleFunction<Vec3> height) {
        double[] heights = new double[nodeCount()];
        Arrays.setAll(heights, node -> height.applyAsDouble(Vec3.at(positions, node)));
        if (Arrays.stream(heights).allMatch(above -> above <= 0)) {
            return this;
        }
        if (Arrays.stream(heights).allMatch(above -> above > 0)) {
            return new FacePiece(new double[0], new double[0], new double[0], new int[0]);
        }
        List<int[]> crossings = new ArrayList<>();
        IntStream.Builder kept = IntStream.builder();
        int[] polygon = new int[4];
        for (int first = 0; first < corners.length; first += 3) {
            int size = 0;
            for (int corner = 0; corner < 3; corner++) {
                int from = corners[first + corner];
                int to = corners[first + (corner + 1) % 3];
                if (heights[from] <= 0) {
                    polygon[size++] = from;
                }
                if ((heights[from] <= 0) != (heights[to] <= 0)) {
                    polygon[size++] = nodeCount() + crossings.size();
                    crossings.add(new int[] {from, to});
                }
            }
            for (int last = 2; last < size; last++) {
                kept.add(polygon[0]).add(polygon[last - 1]).add(polygon[last]);
            }
        }
        return new FacePiece(
                extended(parameters, 2, crossings, heights),
                extended(positions, 3, crossings, heights),
                extended(normals, 3, crossings, heights),
                kept.build().toArray());
    }

    /** The nodes' values, and after them those where each side crosses the height 0. */
    private static double[] extended(double[] values, int width, List<int[]> crossings, double[] heights) {
        double[] all = Arrays.copyOf(values, values.length + width * crossings.size());
        int next = values.length;
        for (int[] side : crossings) {
            double share = heights[side[0]] / (heights[side[0]] - heights[side[1]]);
            for (int part = 0; part < width; part++) {
                all[next++] = (1 - share) * values[width * side[0] + part] + share * values[width * side[1] + part];
            }
        }
        return all;
    }
}
