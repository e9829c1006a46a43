package org.patchbench.mesh.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.mesh.read.PlyHeader.Element;
import org.patchbench.support.Indices;
import org.patchbench.support.Words;

/** The properties of a PLY element that hold colours and texture coordinates, under the names that exporters use. */
final class PlyAttributes {
    private final SoupBuilder soup;
    private final Element element;
    private final int[] colour;
    private final int u;
    private final int v;
    private final int image;

    /** The column with a face's texture coordinates, two for each corner, or -1. */
    final int textureList;

    /** The columns of the shape are those that the reader takes itself. */
    PlyAttributes(Element element, SoupBuilder soup, int... shape) {
        boolean faces = !element.name().equals("vertex");
        this.soup = soup;
        this.element = element;
        colour = Stream.of("red", "green", "blue", "alpha")
                .mapToInt(name -> element.find(false, name, "diffuse_" + name, name.substring(0, 1)))
                .toArray();
        u = faces ? -1 : element.find(false, "s", "u", "texture_u", "texture_s");
        v = faces ? -1 : element.find(false, "t", "v", "texture_v", "texture_t");
        textureList = element.name().equals("face") ? element.find(true, "texcoord") : -1;
        image = element.name().equals("face") ? element.find(false, "texnumber") : -1;
        IntStream ofColour = hasColour() ? Arrays.stream(colour) : IntStream.empty();
        BitSet used =
                Indices.asSet(IntStream.concat(Arrays.stream(shape), ofColour).filter(column -> column >= 0));
        for (int i = 0; i < element.columns().size(); i++) {
            if (!used.get(i) && i != textureList && i != image && !(hasTexture() && (i == u || i == v))) {
                String name = element.columns().get(i).name();
                soup.attributes.leaveOut("the property " + Words.quoted(name));
            }
        }
    }

    private boolean hasColour() {
        return colour[0] >= 0 && colour[1] >= 0 && colour[2] >= 0;
    }

    private boolean hasTexture() {
        return u >= 0 && v >= 0;
    }

    private double[] colourOf(double[] row) {
        double[] shares = new double[4];
        for (int i = 0; i < 4; i++) {
            shares[i] = colour[i] < 0
                    ? 1
                    : row[colour[i]] / element.columns().get(colour[i]).type().unit();
        }
        return shares;
    }

    void addToVertex(double[] row) {
        if (hasColour()) {
            soup.attributes.colours.addToVertex(colourOf(row));
        }
        if (hasTexture()) {
            soup.attributes.texture.addToVertex(row[u], row[v]);
        }
    }

    /** For the corners that the row has added, before their face ends. */
    void addToFace(double[] row, double[] texture, int textureLength, int firstCorner) {
        if (hasColour()) {
            soup.attributes.colourFace(firstCorner, colourOf(row));
        }
        if (image >= 0) {
            soup.attributes.useImage(row[image]);
        }
        if (textureList >= 0 && textureLength == 2 * (soup.cornerCount() - firstCorner)) {
            CornerValuesBuilder values = soup.attributes.texture;
            for (int i = 0; i < textureLength; i += 2) {
                values.setCorner(firstCorner + i / 2, values.add(texture[i], texture[i + 1]));
            }
        }
    }
}
