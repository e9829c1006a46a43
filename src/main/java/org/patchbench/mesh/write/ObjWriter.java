package org.patchbench.mesh.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.attributes.Attributes;
import org.patchbench.mesh.attributes.ColourSpace;
import org.patchbench.mesh.attributes.FaceNames;

/** OBJ with one normal and one texture point for each vertex, and further ones for the sides of creases and seams. */
final class ObjWriter implements TriangleStream.TriangleSink {
    private final ByteSink out;
    private final MeshExtras extras;
    private final int threads;
    private final Map<String, String> statements = new HashMap<>();
    private final Map<List<Double>, Long> seamNumbers = new HashMap<>();
    private final int vertexCount;
    private long normalCount;
    private long nextTriangle;

    private ObjWriter(TriangleStream mesh, MeshExtras extras, ByteSink out) {
        this.out = out;
        this.extras = extras;
        threads = mesh.threads();
        vertexCount = mesh.vertexCount();
        normalCount = vertexCount;
    }

    static void write(TriangleStream mesh, MeshExtras extras, Path file, ByteSink out) throws IOException {
        out.text("# " + extras.maker() + ": " + mesh.vertexCount() + " vertices, " + mesh.triangleCount()
                + " triangles\n");
        for (String library : extras.attributes().materialLibraries()) {
            out.unicode("mtllib " + extras.relinked(library, file).replaceFirst("\\\\$", "/") + "\n");
        }
        boolean coloured = extras.hasColours();
        boolean textured = extras.hasTexture();
        int[] next = {0};
        mesh.forEachVertexBatch((positions, normals, count) -> {
            int first = next[0];
            next[0] += count;
            out.lines(count, mesh.threads(), (line, vertex) -> {
                line.triple("v ", positions, vertex);
                if (coloured) {
                    TriangleAttributes.Values own = extras.ofVertex(first + vertex);
                    line.numbers(3, k -> extras.colour(own, k, ColourSpace.SRGB));
                }
                if (textured) {
                    line.text("\nvt");
                    line.numbers(2, extras.ofVertex(first + vertex)::texture);
                }
                line.triple("\nvn ", normals, vertex);
                line.character('\n');
            });
        });
        mesh.forEachTriangleBatch(new ObjWriter(mesh, extras, out));
    }

    @Override
    public void accept(int[] corners, int count, List<TriangleStream.CornerNormal> sharp) throws IOException {
        long[] ownNormals = ownNormals(count, sharp);
        long[] texturePoints = texturePoints(corners, count);
        Map<Integer, String> headings = headings(count);
        out.lines(count, threads, (line, triangle) -> {
            if (!headings.isEmpty()) {
                line.unicode(headings.getOrDefault(triangle, ""));
            }
            line.character('f');
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                long vertex = corners[corner] + 1L;
                line.corner(
                        vertex,
                        texturePoints.length > 0 ? texturePoints[corner] : 0,
                        ownNormals.length > 0 && ownNormals[corner] > 0 ? ownNormals[corner] : vertex);
            }
            line.character('\n');
        });
        nextTriangle += count;
    }

    /** Each corner's own normal by its number, or 0 where it takes its vertex's. New ones are written. */
    private long[] ownNormals(int count, List<TriangleStream.CornerNormal> sharp) throws IOException {
        long[] ownNormals = new long[sharp.isEmpty() ? 0 : 3 * count];
        Map<Vec3, Long> numbers = new HashMap<>();
        for (TriangleStream.CornerNormal own : sharp) {
            Long known = numbers.putIfAbsent(own.normal(), normalCount + 1);
            if (known == null) {
                normalCount++;
                out.triple("vn ", own.normal());
                out.character('\n');
            }
            ownNormals[own.corner()] = known == null ? normalCount : known;
        }
        return ownNormals;
    }

    /** Each corner's texture point by its number, or 0 where it has none. New ones are written. */
    private long[] texturePoints(int[] corners, int count) throws IOException {
        long[] numbers = new long[extras.hasTexture() ? 3 * count : 0];
        for (int corner = 0; corner < numbers.length; corner++) {
            List<Double> own = extras.ofCorner(3 * nextTriangle + corner).texture();
            if (own.isEmpty() || own.equals(extras.ofVertex(corners[corner]).texture())) {
                numbers[corner] = own.isEmpty() ? 0 : corners[corner] + 1L;
                continue;
            }
            if (seamNumbers.putIfAbsent(own, vertexCount + 1L + seamNumbers.size()) == null) {
                out.text("vt");
                out.numbers(2, own::get);
                out.character('\n');
            }
            numbers[corner] = Objects.requireNonNull(seamNumbers.get(own));
        }
        return numbers;
    }

    /** The statements that go before a triangle, where its object, group or material is not the last one's. */
    private Map<Integer, String> headings(int count) {
        Attributes names = extras.attributes();
        Map<Integer, String> headings = new HashMap<>();
        boolean named = names.objects() != null || names.groups() != null || names.materials() != null;
        for (int triangle = 0; named && triangle < count; triangle++) {
            int face = extras.faceOf(nextTriangle + triangle);
            String object = change("o", names.objects(), face);
            if (!object.isEmpty()) {
                // Some readers forget the group and the material at a new object.
                statements.keySet().retainAll(List.of("o"));
            }
            String heading = object + change("g", names.groups(), face) + change("usemtl", names.materials(), face);
            if (!heading.isEmpty()) {
                headings.put(triangle, heading);
            }
        }
        return headings;
    }

    private String change(String keyword, @Nullable FaceNames names, int face) {
        if (names == null) {
            return "";
        }
        String name = Objects.requireNonNullElse(names.of(face), "default");
        return name.equals(statements.put(keyword, name)) ? "" : keyword + " " + onItsLine(name) + "\n";
    }

    /** A final backslash would join the next line to the name, and a hash that ends a word would start a comment. */
    private static String onItsLine(String name) {
        return name.replaceFirst("\\\\$", "/").replaceAll("#(?= |$)", "_");
    }
}
