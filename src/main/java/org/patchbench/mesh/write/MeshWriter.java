package org.patchbench.mesh.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.InputException;
import org.patchbench.support.Warning;

/**
 * Writes triangles with their normals as OBJ, PLY, OFF, STL, GLB or VTP.
 *
 * <p>Text and binary PLY keep every bit of every double; binary STL and GLB hold floats, so a far surface gets text or a translation. OBJ, PLY, OFF and VTP are streamed
 * in constant memory. OBJ and GLB give each side of a crease its own normal. If anything fails, the old file stays.
 */
public final class MeshWriter {
    static final String SMALLER = "lower the resolution";

    private MeshWriter() {}

    /**
     * Writes the format that the extension names. {@code ascii} asks for the text form of PLY, STL and VTP.
     *
     * @return a warning if an STL file had to be text
     */
    public static List<Warning> write(TriangleStream mesh, Path file, boolean ascii) {
        return write(mesh, file, ascii, MeshExtras.NONE);
    }

    /** The same with as much of the extras as the format holds. */
    public static List<Warning> write(TriangleStream mesh, Path file, boolean ascii, MeshExtras extras) {

        MeshFormat format = MeshFormat.ofOutput(file);
        try {
            checkSize(mesh, format, ascii, file);
        } catch (InputException failure) {
            throw failure.in(file);
        }
        boolean floats = format == MeshFormat.GLB || (format == MeshFormat.STL && !ascii);
        Representable checked = new Representable(mesh, floats ? Float.MAX_VALUE : Double.MAX_VALUE, file);
        List<Warning> warnings = new ArrayList<>();
        AtomicFile.write(file, out -> {
            ByteSink sink = new ByteSink(out);
            switch (format) {
                case OBJ -> ObjWriter.write(checked, extras, file, sink);
                case PLY -> TableWriter.writePly(checked, extras, file, sink, ascii);
                case OFF -> TableWriter.writeOff(checked, extras, sink);
                case STL -> warnings.addAll(StlWriter.write(checked, sink, ascii, extras.maker()));
                case GLB -> GlbWriter.write(checked, extras, out);
                case VTP -> VtpWriter.write(checked, extras, sink, ascii);
            }
            if (format != MeshFormat.GLB) {
                sink.flush();
            }
        });
        return warnings;
    }

    private static void checkSize(TriangleStream mesh, MeshFormat format, boolean ascii, Path file) {
        double vertices = mesh.vertexCount();
        double triangles = (double) mesh.triangleCount();
        if (format == MeshFormat.STL) {
            StlWriter.checkSize(mesh, ascii);
        } else if (format == MeshFormat.GLB) {
            GlbWriter.checkSize(mesh.vertexCount(), mesh.triangleCount());
        }
        double leastBytes = switch (format) {
            case STL -> StlWriter.FACET_BYTES * triangles;
            case PLY -> (ascii ? 24 : 48) * vertices + (ascii ? 8 : 13) * triangles;
            case OBJ, OFF, GLB, VTP -> 24 * vertices + 8 * triangles;
        };
        Path folder = file.toAbsolutePath().getParent();
        // Zero also stands for "unknown"; a disk that is truly full fails the write itself.
        long free = folder == null ? 0 : folder.toFile().getUsableSpace();
        if (free > 0 && leastBytes > free) {
            throw new InputException(
                    "the file needs at least " + Math.round(leastBytes / 1e6) + " MB, and the disk has "
                            + Math.round(free / 1e6) + " MB free; " + SMALLER + " or write to another disk");
        }
    }

    /** Passes a stream on, and stops it at the first number that the format cannot hold. */
    private record Representable(TriangleStream mesh, double largest, Path file) implements TriangleStream {

        @Override
        public int threads() {
            return mesh.threads();
        }

        @Override
        public int vertexCount() {
            return mesh.vertexCount();
        }

        @Override
        public long triangleCount() {
            return mesh.triangleCount();
        }

        @Override
        public void forEachVertexBatch(VertexSink sink) throws IOException {
            mesh.forEachVertexBatch((positions, normals, count) -> {
                if (!fit(positions, normals, count)) {
                    throw new InputException(file + ": the surface has a point that is not finite or too far out"
                            + " for this format; check the settings, or scale the mesh down");
                }

                sink.accept(positions, normals, count);
            });
        }

        /** Scaled so that the largest number becomes the largest double, any beyond it overflows, and ∞ · 0 is NaN. */
        private boolean fit(double[] positions, double[] normals, int count) {
            double scale = Double.MAX_VALUE / largest, sum = 0;
            for (int i = 0; i < 3 * count; i += 3) {
                sum += positions[i] * scale * 0
                        + positions[i + 1] * scale * 0
                        + positions[i + 2] * scale * 0
                        + (normals[i] + normals[i + 1] + normals[i + 2]) * scale * 0;
            }
            return sum == 0;
        }

        @Override
        public void forEachTriangleBatch(TriangleSink sink) throws IOException {
            mesh.forEachTriangleBatch(sink);
        }
    }
}
