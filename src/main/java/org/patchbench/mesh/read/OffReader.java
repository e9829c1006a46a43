package org.patchbench.mesh.read;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patchbench.math.Vec3;
import org.patchbench.support.InputException;

/**
 * Geomview's OFF, with the keyword {@code [ST][C][N][4][n]OFF} or none, as text or binary.
 *
 * <p>Geomview defines the vertices as a free sequence of numbers, but many programs add values to each line that the
 * keyword does not announce. So a file is first read by its lines, and as a sequence if that fails.
 */
final class OffReader {
    private static final Pattern KEYWORD = Pattern.compile("((?:st|[cn4]){0,5})off(?=\\d|$)");

    /** What the keyword says about each vertex. */
    record Layout(int dimension, boolean homogeneous, boolean normals, boolean colours, boolean texture) {
        /** The values of a vertex that are used, which come first. */
        int used() {
            return dimension + (homogeneous ? 1 : 0) + (normals ? 3 : 0);
        }

        int values() {
            return used() + (colours ? 4 : 0) + (texture ? 2 : 0);
        }

        /** Takes the first {@code count} values. In text, a colour may lack its alpha or be one index into a map. */
        void addVertex(double[] values, int count, SoupBuilder soup) {
            double weight = homogeneous ? values[dimension] : 1;
            soup.addVertex(values[0] / weight, values[1] / weight, dimension > 2 ? values[2] / weight : 0);
            if (normals) {
                int at = used() - 3;
                soup.setNormal(soup.vertexCount() - 1, new Vec3(values[at], values[at + 1], values[at + 2]));
            }
            int colourValues = count - used();
            if (texture && colourValues >= 2) {
                colourValues -= 2;
                soup.attributes.texture.addToVertex(values[count - 2], values[count - 1]);
            }
            if (colours && colourValues >= 3) {
                soup.attributes.colours.addToVertex(AttributesBuilder.rgba(values, used(), colourValues));
            } else if (colourValues > 0) {
                soup.attributes.leaveOut("further values of the vertices");
            }
        }
    }

    private OffReader() {}

    static boolean canStartWith(String word) {
        return KEYWORD.matcher(word).lookingAt() || word.matches("\\d+|\\{.*|appearance");
    }

    /** Skips the brace round an object, and an appearance before it. */
    private static void skipPreamble(TextSource text) throws IOException {
        while (text.seek("OFF").skipIf('{')
                || text.skipIf('=')
                || text.peekWord().equals("appearance")) {
            if (text.peekWord().equals("appearance")) {
                text.skipWord();
                int depth = 0;
                do {
                    for (char c : text.seek("OFF").word().toCharArray()) {
                        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
                    }
                } while (depth > 0);
            }
        }
    }

    static void read(TextSource text, boolean free, SoupBuilder soup) throws IOException {
        skipPreamble(text);
        Matcher keyword = KEYWORD.matcher(text.peekWord());
        boolean named = keyword.lookingAt();
        String prefix = named ? keyword.group(1) : "";
        // Only its case tells the n of a stated dimension from the N of normals.
        boolean statesDimension = named && text.peekExactWord().startsWith("nOFF", prefix.length() - 1);
        prefix = statesDimension ? prefix.substring(0, prefix.length() - 1) : prefix;
        text.skipCharacters(named ? keyword.end() : 0);
        boolean binary = text.peekWord().equals("binary");
        if (binary && statesDimension) {
            throw text.error("binary nOFF is not read; export the mesh as OFF");
        }
        long dimension = statesDimension ? text.seek("the dimension").integer("the dimension") : 3;
        if (dimension != 2 && dimension != 3) {
            throw text.error("the vertices have " + dimension + " dimensions; project them to 3");
        }
        Layout layout = new Layout(
                (int) dimension,
                prefix.contains("4"),
                prefix.contains("n"),
                prefix.contains("c"),
                prefix.contains("st"));
        if (binary) {
            BinaryOffReader.read(text.binaryRest(), layout, soup);
            return;
        }
        try {
            readText(text, layout, free, soup);
        } catch (InputException failure) {
            String guess = "the file starts with a number, so it was read as OFF without the keyword";
            throw named ? failure : failure.in(guess + " (a bare list of points has no faces)");
        }
    }

    private static void readText(TextSource text, Layout layout, boolean free, SoupBuilder soup) throws IOException {
        long vertices = text.seek("the counts").integer("the number of vertices");
        long faces = text.seek("the number of faces").integer("the number of faces");
        SoupBuilder.checkDeclared(vertices, faces);
        (free ? text.seek("the number of edges") : text).skipWord();
        // A file that goes straight on after its counts has no line structure, and so no room for colours.
        boolean flowing = text.hasWord() && !layout.homogeneous();
        int required = free ? layout.values() : layout.used();
        double[] values = new double[layout.values() + 1];
        double[] optional = new double[values.length - required];
        for (int vertex = 0; vertex < vertices; vertex++) {
            long line = startRecord(text, flowing || free, "the last vertex");
            for (int i = 0; i < required; i++) {
                text.seek("the last vertex");
                values[i] = i < layout.dimension() ? text.coordinate() : text.number("a number");
            }
            endRecord(text, flowing || free, line);
            int most = layout.colours() || layout.texture() ? optional.length - 1 : 1;
            int more = flowing || free ? 0 : Math.min(text.optionalNumbers(optional), most);
            System.arraycopy(optional, 0, values, required, more);
            layout.addVertex(values, required + more, soup);
        }
        if (free && !flowing && text.hasWord()) {
            throw text.error("the vertices end within a line");
        }
        boolean anyPolygon = false;
        double[] colour = new double[4];
        for (int face = 0; face < faces; face++) {
            long line = startRecord(text, flowing, "the last face");
            long size = text.integer("the number of a face's corners");
            anyPolygon |= size > 2;
            for (long corner = 0; corner < size; corner++) {
                long index = text.seek("the last face").integer("a vertex index");
                if (index < 0 || index >= vertices) {
                    throw text.error(SoupBuilder.badIndex((double) index, vertices));
                }
                soup.addCorner((int) index);
            }
            endRecord(text, flowing, line);
            colourFace(colour, flowing ? 0 : text.optionalNumbers(colour), soup);
            soup.endFace();
        }
        if (text.nextLine() && !text.peekWord().equals("}")) {
            if (free || (faces > 0 && !anyPolygon)) {
                throw text.error("there is more than the header counts");
            }
            soup.warnOfExtraData();
        }
    }

    /** Gives the face that is being added a colour of {@code count} values. */
    static void colourFace(double[] colour, int count, SoupBuilder soup) {
        if (count >= 3) {
            soup.attributes.colourFace(
                    soup.cornerCount() - soup.openCorners(), AttributesBuilder.rgba(colour, 0, count));
        } else if (count > 0) {
            soup.attributes.leaveOut("indices into a colour map");
        }
    }

    private static long startRecord(TextSource text, boolean flowing, String last) throws IOException {
        if (!flowing) {
            text.nextLine();
        }
        return text.seek(last).lineNumber();
    }

    /** A record may be wrapped over lines, but one that then stops within a line has eaten into the next. */
    private static void endRecord(TextSource text, boolean flowing, long firstLine) {
        if (!flowing && text.lineNumber() > firstLine && text.hasWord()) {
            throw new InputException("line " + firstLine
                    + ": the line has too few values; complete it, or correct the counts in the header");
        }
    }
}
