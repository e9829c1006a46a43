package org.patchbench.mesh.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.attributes.CornerValues;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** Wavefront OBJ: the polygons with their normals, texture coordinates, colours and names. */
final class ObjReader {
    private static final Set<String> WITHOUT_SHAPE = Set.of(("vp vc vw mg usemap maplib lod "
                    + "bevel c_interp d_interp shadow_obj trace_obj ctech stech cstype deg bmat step curv curv2 parm "
                    + "trim hole scrv sp end con")
            .split(" ", -1));

    private static final Set<String> NAMING = Set.of("g", "o", "usemtl", "mtllib", "usemap", "maplib");

    /** Blanks part the names of libraries, but many programs also leave them within one. */
    private static final Pattern LIBRARY_END = Pattern.compile("(?i)(?<=\\.mtl)\\s+");

    private final TextSource text;
    private final SoupBuilder soup;
    private final AttributesBuilder attributes;
    private final ObjTags tags;
    private final double[] extra = new double[4];
    private double[] normals = new double[0];
    private int normalCount;
    /** For each corner the number of its normal, from 1; 0 where it names none. */
    private int[] cornerNormals = new int[0];

    private long highestIndex;
    private long highestIndexLine;
    private boolean freeForm;

    private ObjReader(TextSource text, SoupBuilder soup) {
        this.text = text;
        this.soup = soup;
        attributes = soup.attributes;
        tags = new ObjTags(soup);
    }

    static void read(TextSource text, SoupBuilder soup) throws IOException {
        ObjReader reader = new ObjReader(text, soup);
        do {
            // Nearly every line is one of these two, and needs no string for its keyword.
            if (text.skipLetter('f')) {
                reader.readFace();
            } else if (text.skipLetter('v')) {
                reader.readVertex();
            } else {
                reader.readStatement();
            }
        } while (text.nextLine());
        reader.finish();
    }

    private void readStatement() throws IOException {
        String keyword = text.word();
        // A name may end in a backslash, as a Windows folder does, without meaning to swallow the next line.
        boolean continued = !NAMING.contains(keyword);
        while (continued) {
            continued = text.joinContinuation();
        }
        switch (keyword) {
            case "v" -> readVertex();
            case "vt" -> {
                int count = text.optionalNumbers(extra);
                attributes.texture.add(count > 0 ? extra[0] : Double.NaN, count > 1 ? extra[1] : 0);
            }
            case "o" -> attributes.objects.use(text.name());
            case "g" -> attributes.groups.use(text.name());
            case "usemtl" -> attributes.materials.use(text.name());
            case "mtllib" -> Arrays.stream(LIBRARY_END.split(text.name())).forEach(attributes::addMaterialLibrary);
            case "s" -> {
                String group = text.word();
                attributes.useSmoothingGroup(group.equals("off") || group.equals("0") ? "" : group);
            }
            case "l", "p" -> attributes.leaveOut("points and lines");
            case "t" -> tags.read(text);
            case "vn" -> readNormal();
            case "f", "fo" -> readFace();
            case "surf" -> {
                freeForm = true;
                soup.warn("free-form", "skipped a free-form surface; export it as polygons to include it");
            }
            default -> skipStatement(keyword);
        }
    }

    private void skipStatement(String keyword) {
        if (WITHOUT_SHAPE.contains(keyword)) {
            return;
        }
        // To skip a damaged vertex would renumber all that follow it.
        if (keyword.length() > 1 && "vf".indexOf(keyword.charAt(0)) >= 0 && !Character.isLetter(keyword.charAt(1))) {
            throw text.error(Words.quoted(keyword) + " is no OBJ statement; put blanks between keyword and numbers");
        }
        soup.warn(
                "unknown-statement",
                "skipped a statement that is not part of OBJ, first " + Words.quoted(keyword) + " in line "
                        + text.lineNumber());
    }

    /** A single further value is a weight, which only free-form surfaces use. */
    private void readVertex() {
        soup.addVertex(text.coordinate(), text.coordinate(), text.coordinate());
        extra[3] = 1;
        if (text.optionalNumbers(extra) >= 3) {
            attributes.colours.addToVertex(extra);
        }
    }

    private void readNormal() {
        normals = soup.roomFor(normals, normalCount, 3, SoupBuilder.MAX_CORNERS, "normals");
        for (int axis = 0; axis < 3; axis++) {
            normals[3 * normalCount + axis] = text.number("a normal's component");
        }
        normalCount++;
    }

    private void readFace() {
        while (text.hasWord()) {
            soup.addCorner(vertexNamed(text.integer("a vertex index")));
            int corner = soup.cornerCount() - 1;
            long texture = text.skipIf('/') && text.atIndex() ? text.integer("a texture index") : 0;
            long normal = text.skipIf('/') && text.atIndex() ? text.integer("a normal index") : 0;
            attributes.texture.setCorner(corner, texture < 0 ? attributes.texture.count() + texture : texture - 1);
            setCornerNormal(corner, normal < 0 ? normalCount + 1 + normal : normal);
        }
        if (soup.openCorners() < 3 && text.isCutOff()) {
            throw text.expected("a vertex index");
        }
        soup.endFace();
    }

    private int vertexNamed(long index) {
        if (index == 0) {
            throw text.error("a face has the vertex index 0, but OBJ counts from 1; add 1 to every index");
        }
        if (index < -soup.vertexCount()) {
            throw text.error("a face has the vertex index " + index + ", but only " + soup.vertexCount()
                    + " vertices come before it; correct the face or export the file again");
        }
        // Some exporters list faces before their vertices, so the upper end is checked last.
        if (index > highestIndex) {
            highestIndex = index;
            highestIndexLine = text.lineNumber();
        }
        return (int) (index < 0 ? soup.vertexCount() + index : index - 1);
    }

    private void setCornerNormal(int corner, long normal) {
        if (normal != 0 && corner >= cornerNormals.length) {
            cornerNormals = soup.roomFor(cornerNormals, corner, 1, SoupBuilder.MAX_CORNERS, "face corners");
        }
        if (corner < cornerNormals.length) {
            cornerNormals[corner] = normal == (int) normal ? (int) normal : -1;
        }
    }

    private void finish() {
        if (highestIndex > soup.vertexCount()) {
            throw new InputException("line " + highestIndexLine + ": a face has the vertex index " + highestIndex
                    + ", but there are " + soup.vertexCount() + " vertices; correct the face or export the file again");
        }
        if (freeForm && soup.faceCount() == 0) {
            throw new InputException("the file has free-form surfaces but no faces; export it as a polygon mesh");
        }
        if (soup.vertexCount() == 0) {
            throw new InputException(
                    "the file has no vertices and no faces of a known format (a bare list of points is no mesh); "
                            + MeshReader.FORMATS);
        }
        attributes.taggedCreases = tags.creases();
        if (cornerNormals.length > 0 && normalCount > 0) {
            gatherCornerNormals();
        } else if (normalCount == soup.vertexCount()) {
            for (int vertex = 0; vertex < normalCount; vertex++) {
                soup.setNormal(vertex, Vec3.at(normals, vertex));
            }
        }
    }

    /** A vertex keeps the normal that its corners agree on, and otherwise gets the mean direction of theirs. */
    private void gatherCornerNormals() {
        int corners = Math.min(cornerNormals.length, soup.cornerCount());
        BitSet disputed = new BitSet();
        for (int corner = 0; corner < corners; corner++) {
            Vec3 normal = normalAt(corner);
            Vec3 earlier = soup.normal(soup.corner(corner));
            if (cornerNormals[corner] < 0 || cornerNormals[corner] > normalCount) {
                soup.warn("normal-index", "ignored a normal index that names no normal");
            } else if (normal.lengthSquared() > 0) {
                if (earlier.lengthSquared() > 0 && !earlier.equals(normal)) {
                    disputed.set(soup.corner(corner));
                }
                soup.setNormal(soup.corner(corner), normal);
            }
        }
        if (!disputed.isEmpty()) {
            keepSplitNormals();
        }
        disputed.stream().forEach(vertex -> soup.setNormal(vertex, Vec3.ZERO));
        for (int corner = 0; corner < corners; corner++) {
            int vertex = soup.corner(corner);
            if (disputed.get(vertex)) {
                soup.setNormal(vertex, soup.normal(vertex).plus(normalAt(corner).unit()));
            }
        }
    }

    private void keepSplitNormals() {
        double[] values = Arrays.copyOf(normals, 3 * normalCount);
        Arrays.setAll(values, i -> Math.abs(values[i]) <= Float.MAX_VALUE ? values[i] : 0);
        int[] indices = new int[soup.cornerCount()];
        Arrays.setAll(indices, corner -> normalAt(corner).lengthSquared() > 0 ? cornerNormals[corner] - 1 : Mesh.NONE);
        attributes.splitNormals = new CornerValues(3, values, indices);
    }

    private Vec3 normalAt(int corner) {
        int number = corner < cornerNormals.length ? cornerNormals[corner] : 0;
        return number >= 1 && number <= normalCount ? Vec3.at(normals, number - 1) : Vec3.ZERO;
    }
}
