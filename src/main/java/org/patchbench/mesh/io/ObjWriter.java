package org.patchbench.mesh.io;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.TriangleStream;

/** OBJ with one normal for each vertex, and further ones for the sides of creases. */
final class ObjWriter implements TriangleStream.TriangleSink {
    private final ByteSink out;
    private final int threads;
    private long normalCount;

    private ObjWriter(ByteSink out, int threads, long normalCount) {
        this.out = out;
        this.threads = threads;
        this.normalCount = normalCount;
    }

    static void write(TriangleStream mesh, ByteSink out, String maker) throws IOException {
        out.text("# " + maker + ": " + mesh.vertexCount() + " vertices, " + mesh.triangleCount() + " triangles\n");
        mesh.forEachVertexBatch((positions, normals, count) -> out.lines(count, mesh.threads(), (line, vertex) -> {
            line.text("v ");
            line.triple(positions, vertex);
            line.text("\nvn ");
            line.triple(normals, vertex);
            line.character('\n');
        }));
        mesh.forEachTriangleBatch(new ObjWriter(out, mesh.threads(), mesh.vertexCount()));
    }

    @Override
    public void accept(int[] corners, int count, List<TriangleStream.CornerNormal> sharp) throws IOException {
        // A corner's own normal by its number, or 0 where it takes its vertex's.
        long[] ownNormals = new long[sharp.isEmpty() ? 0 : 3 * count];
        Map<Vec3, Long> numbers = new HashMap<>();
        for (TriangleStream.CornerNormal own : sharp) {
            Long known = numbers.putIfAbsent(own.normal(), normalCount + 1);
            if (known == null) {
                normalCount++;
                out.text("vn ");
                out.triple(own.normal());
                out.character('\n');
            }
            ownNormals[own.corner()] = known == null ? normalCount : known;
        }
        out.lines(count, threads, (line, triangle) -> {
            line.character('f');
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                long vertex = corners[corner] + 1L;
                line.corner(vertex, ownNormals.length > 0 && ownNormals[corner] > 0 ? ownNormals[corner] : vertex);
            }
            line.character('\n');
        });
    }
}
