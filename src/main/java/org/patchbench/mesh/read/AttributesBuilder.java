package org.patchbench.mesh.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.attributes.Attributes;
import org.patchbench.mesh.attributes.Conventions;
import org.patchbench.mesh.attributes.CornerValues;
import org.patchbench.mesh.attributes.FaceNames;
import org.patchbench.mesh.attributes.Shading;

/** Collects what a reader finds besides the shape. */
final class AttributesBuilder {
    static final String MATERIALS = "the colours and images of materials";

    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");
    private static final int LONGEST_NAME = 512;
    private static final int MOST_FILES = 1000;
    private static final int MOST_LEFT_OUT = 12;
    /** A colour value above this is no share that was rounded up, so the file counts to 255. */
    private static final double LARGEST_SHARE = 1.5;

    final CornerValuesBuilder texture;
    /** Red, green, blue and alpha, up to 1 or up to 255. */
    final CornerValuesBuilder colours;

    final FaceNamesBuilder objects;
    final FaceNamesBuilder groups;
    final FaceNamesBuilder materials;

    Conventions conventions = Conventions.UNKNOWN;
    List<Vec3> taggedCreases = List.of();

    @Nullable
    CornerValues splitNormals;

    private final SoupBuilder soup;
    private final FaceNamesBuilder smoothingGroups;
    private final FaceNamesBuilder images;
    private final Set<String> materialLibraries = new LinkedHashSet<>();
    private final Set<String> textureFiles = new LinkedHashSet<>();
    private final List<String> numberedImages = new ArrayList<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private boolean smoothingStated;

    AttributesBuilder(SoupBuilder soup) {
        this.soup = soup;
        texture = new CornerValuesBuilder(soup, 2);
        colours = new CornerValuesBuilder(soup, 4);
        objects = new FaceNamesBuilder(soup);
        groups = new FaceNamesBuilder(soup);
        materials = new FaceNamesBuilder(soup);
        images = new FaceNamesBuilder(soup);
        smoothingGroups = new FaceNamesBuilder(soup);
    }

    /** A name from a file, fit to be written into another. */
    static String oneLine(String name) {
        return CONTROLS.matcher(name.substring(0, Math.min(name.length(), LONGEST_NAME)))
                .replaceAll(" ")
                .strip();
    }

    /** The colour in {@code count} numbers from {@code at} on; opaque if there are only three. */
    static double[] rgba(double[] numbers, int at, int count) {
        return new double[] {numbers[at], numbers[at + 1], numbers[at + 2], count > 3 ? numbers[at + 3] : 1};
    }

    void addMaterialLibrary(String file) {
        addFile(materialLibraries, file);
    }

    void addTextureFile(String file) {
        addFile(textureFiles, file);
        if (numberedImages.size() < MOST_FILES) {
            numberedImages.add(file);
        }
    }

    /** Where there are several texture files, the faces that follow show that with this number, if there is one. */
    void useImage(double number) {
        if (textureFiles.size() > 1) {
            images.use(number >= 0 && number < numberedImages.size() ? numberedImages.get((int) number) : "");
        }
    }

    private void addFile(Set<String> files, String file) {
        if (files.size() == MOST_FILES) {
            leaveOut("references to more than " + MOST_FILES + " files");
        } else if (!oneLine(file).isEmpty()) {
            files.add(oneLine(file));
        }
    }

    void leaveOut(String what) {
        leftOut.add(leftOut.size() < MOST_LEFT_OUT || leftOut.contains(what) ? what : "more of the kind");
    }

    /** Colours the corners from the given one on, unless their vertices have colours, which say more. */
    void colourFace(int firstCorner, double... colour) {
        if (firstCorner < soup.cornerCount() && colours.hasVertex(soup.corner(firstCorner))) {
            leaveOut("face colours beside vertex colours");
        } else {
            int index = colours.add(colour);
            for (int corner = firstCorner; corner < soup.cornerCount(); corner++) {
                colours.setCorner(corner, index);
            }
        }
    }

    /** The empty name turns smoothing off. */
    void useSmoothingGroup(String name) {
        smoothingStated = true;
        smoothingGroups.use(name);
    }

    Attributes build() {
        CornerValues shares = colours.build();
        if (shares != null) {
            toShares(shares.values());
        }
        return new Attributes(
                texture.build(),
                shares,
                objects.build(),
                groups.build(),
                materials.build(),
                images.build(),
                new Shading(splitNormals, smoothingStated ? smoothingNumbers() : null),
                taggedCreases,
                conventions,
                List.copyOf(materialLibraries),
                List.copyOf(textureFiles),
                List.copyOf(leftOut));
    }

    private int[] smoothingNumbers() {
        FaceNames named = smoothingGroups.build();
        int[] numbers = new int[soup.faceCount()];
        Arrays.setAll(numbers, face -> named == null || named.of(face) == null ? ~face : named.indices()[face]);
        return numbers;
    }

    /** Each alpha is judged by itself, since it is 1 wherever a file gives none. */
    private static void toShares(double[] colours) {
        boolean bytes = IntStream.range(0, colours.length).anyMatch(i -> i % 4 < 3 && colours[i] > LARGEST_SHARE);
        for (int i = 0; i < colours.length; i++) {
            boolean isByte = i % 4 < 3 ? bytes : colours[i] > LARGEST_SHARE;
            colours[i] = Math.max(0, Math.min(1, isByte ? colours[i] / 255 : colours[i]));
        }
    }
}
