package org.patchbench.mesh.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.patchbench.math.Axis;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.triangulate.Delaunay;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** Reads scattered data, a height z at each site (x, y), and triangulates the sites in the plane. */
final class SiteReader {
    private static final int BYTES_PER_SITE = 600;
    /** As a share of the range of all heights. */
    private static final double SAME_HEIGHT = 1e-6;

    private SiteReader() {}

    /** A list of numbers could as well be an OFF file without its first word, so the name decides. */
    static boolean reads(Path file) {
        return String.valueOf(file.getFileName()).matches("(?is).*\\.(csv|tsv|xyz)(\\.gz)?");
    }

    static void read(InputStream in, SoupBuilder soup) throws IOException {
        List<Vec3> points = new ArrayList<>();
        List<Long> lines = new ArrayList<>();
        new PointTable(soup, 3).read(in, (point, line) -> {
            soup.hold(BYTES_PER_SITE);
            points.add(point);
            lines.add(line);
        });
        if (points.size() < 3) {
            throw new InputException("there are " + points.size() + " sites; give at least 3 rows of x, y and z");
        }
        Delaunay delaunay = Delaunay.of(points);
        DoubleSummaryStatistics heights = points.stream().mapToDouble(Vec3::z).summaryStatistics();
        int[] vertices = new int[points.size()];
        for (int site = 0; site < vertices.length; site++) {
            Vec3 point = points.get(site);
            int earlier = delaunay.standIns()[site];
            if (earlier == site) {
                vertices[site] = soup.vertexCount();
                soup.addVertex(point);
            } else if (Math.abs(points.get(earlier).z() - point.z())
                    <= SAME_HEIGHT * (heights.getMax() - heights.getMin())) {
                soup.warn(
                        "repeated-site",
                        "line " + lines.get(site) + " repeats line " + lines.get(earlier) + ", and was left out");
            } else {
                throw new InputException("line " + lines.get(site) + ": the site (" + Words.exact(point.x()) + ", "
                        + Words.exact(point.y()) + ") has the height " + Words.exact(point.z()) + " here, but "
                        + Words.exact(points.get(earlier).z()) + " on line " + lines.get(earlier)
                        + "; keep one. A cloud that is no height field must be meshed first, for example in MeshLab");
            }
        }
        for (int[] corners : delaunay.triangles()) {
            soup.addTriangle(vertices[corners[0]], vertices[corners[1]], vertices[corners[2]], false);
        }
        soup.attributes.conventions = soup.attributes.conventions.overruledBy(null, Axis.Z);
    }
}
