package org.patchbench.mesh.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.mesh.read.VtkPiece.Role;
import org.patchbench.mesh.read.VtkPiece.Section;

/** VTK's XML files with polygonal data (.vtp) or an unstructured grid (.vtu), in any number of pieces. */
record VtkXmlReader(XmlSource xml, VtkXmlArrays arrays, SoupBuilder soup) {
    static void read(ByteSource bytes, SoupBuilder soup) throws IOException {
        byte[] file = bytes.readAll(soup);
        // The text of an array is held beside the file while it is decoded.
        soup.hold(2L * file.length);
        XmlSource xml = new XmlSource(new ByteArrayInputStream(file));
        if (!xml.nextWithin(0) || !xml.attribute("type").matches("PolyData|UnstructuredGrid")) {
            throw VtkPiece.notASurface(xml.depth() == 0 ? "" : xml.attribute("type"));
        }
        VtkXmlReader reader = new VtkXmlReader(xml, new VtkXmlArrays(xml, file, soup), soup);

        // Appended data is no XML, so the parser must stop before it.
        while (xml.nextWithin(1) && !xml.name().equals("AppendedData")) {
            if (xml.name().equals("Piece")) {
                reader.readPiece();
            }
        }
    }

    private void readPiece() throws IOException {
        soup.job.checkCancelled();
        long points = xml.whole("NumberOfPoints");
        SoupBuilder.checkDeclared(points, xml.whole("NumberOfPolys", 0));
        Map<String, Long> cells = Stream.of("Verts", "Lines", "Polys", "Strips", "Cells")
                .collect(Collectors.toMap(tag -> tag, tag -> xml.whole("NumberOf" + tag, 0)));
        long allCells = cells.values().stream().mapToLong(Long::longValue).sum();
        VtkPiece piece = new VtkPiece(soup);
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            String name = xml.name();
            if (cells.getOrDefault(name, 0L) > 0) {
                readCells(piece, Section.valueOf(name.toUpperCase(Locale.ROOT)), cells.getOrDefault(name, 0L));
            } else if (name.equals("PointData") || name.equals("CellData")) {
                readData(piece, name.equals("PointData"), name.equals("PointData") ? points : allCells);
            } else if (name.equals("Points") && points > 0 && xml.nextWithin(xml.depth())) {
                piece.put(Role.POINTS, arrays.read(3 * points), 3, false);
            }
        }
        piece.addToSoup();
    }

    private void readCells(VtkPiece piece, Section section, long count) throws IOException {
        double[] ends = new double[0];
        double[] connectivity = new double[0];
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.attribute("Name")) {
                case "connectivity" -> connectivity = arrays.read(-1);
                case "offsets" -> ends = arrays.read(count);
                case "types" -> piece.put(Role.TYPES, arrays.read(count), 1, false);
                // The faces of polyhedra.
                default -> {}
            }
        }
        if (ends.length != count) {
            throw xml.error("the cells have no offsets; export the file again");
        }
        piece.put(section, ends, connectivity);
    }

    private void readData(VtkPiece piece, boolean ofPoints, long tuples) throws IOException {
        String normals = xml.attribute("Normals");
        String texture = xml.attribute("TCoords");
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.name().endsWith("Array") && tuples > 0) {
                String name = xml.attribute("Name");
                Role marked = name.isEmpty()
                        ? null
                        : name.equals(normals) ? Role.NORMALS : name.equals(texture) ? Role.TEXTURE : null;
                boolean bytes = xml.attribute("type").equals("UInt8");
                long components = xml.whole("NumberOfComponents", 1);
                Role role = piece.roleOf(name, marked, ofPoints, bytes, components);
                if (role != null) {
                    piece.put(role, arrays.read(components * tuples), (int) components, bytes);
                }
            }
        }
    }
}
