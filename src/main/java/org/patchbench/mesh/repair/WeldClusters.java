package org.patchbench.mesh.repair;

import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;

/**
 * Finds the vertices that lie at one place, through a hashed grid.
 *
 * <p>A vertex joins an earlier one only if that one founded its place, so a row of close vertices does not chain up.
 */
final class WeldClusters {
    /** Cells are wider than the weld distance, so that most searches stay within one. */
    private static final int CELL_IN_WELD_DISTANCES = 16;

    private static final double FINEST_CELL = 1e-12;
    /** Keeps round coordinates off the walls of the cells. */
    private static final double SHIFT = 0.381966;

    private final double[] positions;
    private final double weldDistance;
    private final double cellSize;
    private final int[] firstInBucket;
    private final int[] nextInBucket;

    private WeldClusters(double[] positions, double weldDistance, double extent) {
        this.positions = positions;
        this.weldDistance = weldDistance;
        cellSize = Math.max(CELL_IN_WELD_DISTANCES * weldDistance, FINEST_CELL * extent);
        nextInBucket = new int[positions.length / 3];
        firstInBucket = Mesh.none(2 * Integer.highestOneBit(nextInBucket.length + 1));
    }

    /** For each vertex, the first used vertex of its place. */
    static int[] of(Faces faces, double weldDistance, Job job) {
        double[] positions = faces.polygons.positions();
        boolean[] used = new boolean[faces.polygons.vertexCount()];
        for (int vertex : faces.corners) {
            used[vertex] = true;
        }
        WeldClusters grid = new WeldClusters(positions, weldDistance, extent(positions, used));
        int[] places = new int[used.length];
        // On one thread and in order, since the first vertex at a place founds it.
        job.inner().forEach(used.length, vertex -> places[vertex] = used[vertex] ? grid.findOrFound(vertex) : vertex);
        return places;
    }

    private static double extent(double[] positions, boolean[] used) {
        double extent = 0;
        for (int i = 0; i < positions.length; i++) {
            extent = used[i / 3] ? Math.max(extent, Math.abs(positions[i])) : extent;
        }
        return extent;
    }

    private int findOrFound(int vertex) {
        Vec3 point = Vec3.at(positions, vertex);
        int nearest = vertex;
        double least = Math.nextUp(weldDistance * weldDistance);
        for (long x = cell(point.x() - weldDistance); x <= cell(point.x() + weldDistance); x++) {
            for (long y = cell(point.y() - weldDistance); y <= cell(point.y() + weldDistance); y++) {
                for (long z = cell(point.z() - weldDistance); z <= cell(point.z() + weldDistance); z++) {
                    for (int other = firstInBucket[bucket(x, y, z)]; other != Mesh.NONE; other = nextInBucket[other]) {
                        double squared = Vec3.at(positions, other).minus(point).lengthSquared();
                        if (squared < least) {
                            least = squared;
                            nearest = other;
                        }
                    }
                }
            }
        }
        if (nearest == vertex) {
            int bucket = bucket(cell(point.x()), cell(point.y()), cell(point.z()));
            nextInBucket[vertex] = firstInBucket[bucket];
            firstInBucket[bucket] = vertex;
        }
        return nearest;
    }

    private long cell(double coordinate) {
        return (long) Math.floor(coordinate / cellSize + SHIFT);
    }

    private int bucket(long x, long y, long z) {
        return (int) scramble(scramble(scramble(x) + y) + z) & (firstInBucket.length - 1);
    }

    /** Spreads every bit of a key over the low bits, for a hash table. */
    static long scramble(long key) {
        long mixed = (key ^ (key >>> 31)) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 29);
    }
}
