package org.patchbench.mesh.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.write.VtpFile.Section;
import org.patchbench.support.AtomicFile;

/** Writes polylines and single points, with every bit of their coordinates. */
public final class LineWriter {
    private LineWriter() {}

    /** As the {@code l} and {@code p} elements of OBJ, or else as the line and vertex cells of VTP. */
    public static void write(List<List<Vec3>> lines, List<Vec3> points, Path file, boolean ascii, String maker) {
        List<List<Vec3>> cells =
                Stream.concat(lines.stream(), points.stream().map(List::of)).toList();
        AtomicFile.write(file, stream -> {
            ByteSink out = new ByteSink(stream);
            if (MeshFormat.ofOutput(file) == MeshFormat.OBJ) {
                out.text("# " + maker + ": " + lines.size() + " lines, " + points.size() + " points\n");
                writeObj(cells, out);
            } else {
                vtp(cells, lines.size()).write(out, ascii, maker);
            }
            out.flush();
        });
    }

    private static void writeObj(List<List<Vec3>> cells, ByteSink out) throws IOException {
        long vertex = 0;
        for (List<Vec3> cell : cells) {
            for (Vec3 point : cell) {
                out.triple("v ", point);
                out.character('\n');
            }
            out.character(cell.size() == 1 ? 'p' : 'l');
            for (int i = 0; i < cell.size(); i++) {
                out.character(' ');
                out.integer(++vertex);
            }
            out.character('\n');
        }
    }

    private static VtpFile vtp(List<List<Vec3>> cells, int lineCount) {
        List<Vec3> all = cells.stream().flatMap(List::stream).toList();
        int[] starts = new int[lineCount + 1];
        for (int line = 0; line < lineCount; line++) {
            starts[line + 1] = starts[line] + cells.get(line).size();
        }
        int onLines = starts[lineCount], single = all.size() - onLines;
        VtpFile vtp = new VtpFile();
        VtpFile.Values coordinates =
                VtpFile.sequence(3L * all.size(), i -> all.get((int) i / 3).get((int) i % 3));
        vtp.addVectors(Section.POINTS, "Points", all.size(), coordinates);
        vtp.addCells(Section.LINES, lineCount, line -> starts[(int) line], VtpFile.sequence(onLines, i -> (double) i));
        vtp.addCells(Section.VERTS, single, cell -> cell, VtpFile.sequence(single, i -> (double) (onLines + i)));
        return vtp;
    }
}
