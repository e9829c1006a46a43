package org.patchbench.mesh.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.patchbench.math.Axis;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.attributes.ColourSpace;
import org.patchbench.mesh.attributes.Conventions;
import org.patchbench.mesh.attributes.LengthUnit;
import org.patchbench.mesh.read.ThreeMfModel.Properties;
import org.patchbench.mesh.read.ThreeMfModel.Shape;
import org.patchbench.mesh.read.ThreeMfModel.Use;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** The build of a 3MF package: each item with its components, in the file's own unit, from any of its model parts. */
final class ThreeMfReader {
    private static final String RELATIONSHIPS = "_rels/.rels";
    private static final String USUAL_MODEL = "3d/3dmodel.model";
    private static final int DEEPEST = 64;
    private static final int MOST_NAMED = 6;

    private final ZipFile zip;
    private final long packedSize;
    private final SoupBuilder soup;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private final Map<String, ThreeMfModel> models = new HashMap<>();
    private final SlicerVolumes volumes = new SlicerVolumes();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private String root = USUAL_MODEL;
    private long unpacked;

    private ThreeMfReader(ZipFile zip, long packedSize, SoupBuilder soup) {
        this.zip = zip;
        this.packedSize = packedSize;
        this.soup = soup;
        zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
    }

    static void read(Path file, SoupBuilder soup) throws IOException {
        // This code page accepts any bytes in a name that is not marked as UTF-8.
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            new ThreeMfReader(zip, Files.size(file), soup).build();
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            throw damaged(damaged);
        }
    }

    private void build() throws IOException {
        root = rootPart();
        soup.attributes.conventions =
                new Conventions(Objects.requireNonNullElse(model(root).unit, LengthUnit.MM), Axis.Z, ColourSpace.SRGB);
        for (String part : SlicerVolumes.PARTS) {
            if (entries.containsKey(part)) {
                parse(part, xml -> volumes.with(xml, soup));
            }
        }
        for (Use item : model(root).items) {
            add(item, root, AffineMap.IDENTITY, "", 0);
        }
        if (!leftOut.isEmpty()) {
            soup.skip(
                    "slicer-volume",
                    "left out what is no material, and cut nothing with it: " + String.join(", ", leftOut),
                    "only a slicer's modifiers, cutters and blockers; export the model itself");
        }
    }

    private void leaveOut(String type, String name) {
        String named = Words.quoted(type) + (name.isEmpty() ? "" : " named " + Words.quoted(name));
        leftOut.add(leftOut.size() < MOST_NAMED || leftOut.contains(named) ? named : "and more");
    }

    private static InputException damaged(Exception cause) {
        return new InputException("the ZIP or 3MF archive is damaged or truncated; copy or export it again", cause);
    }

    /** Parts are named from the root of the package, in any letter case. */
    private static String key(String name) {
        return PercentEncoding.decodedPath(name)
                .replaceFirst("^/", "")
                .replace("%20", " ")
                .toLowerCase(Locale.ROOT);
    }

    private String rootPart() throws IOException {
        String found = !entries.containsKey(RELATIONSHIPS)
                ? USUAL_MODEL
                : parse(RELATIONSHIPS, xml -> {
                    while (xml.nextWithin(0)) {
                        if (xml.attribute("Type").endsWith("/3dmodel")) {
                            return key(xml.attribute("Target"));
                        }
                    }
                    return USUAL_MODEL;
                });
        if (found.equals(USUAL_MODEL) && !entries.containsKey(found)) {
            throw new InputException(
                    "this is a ZIP archive but no 3MF file; unpack the mesh first. " + MeshReader.FORMATS);
        }
        return found;
    }

    private ThreeMfModel model(String part) throws IOException {
        ThreeMfModel model = models.get(part);
        if (model == null) {
            model = parse(part, xml -> new ThreeMfModel(xml, soup));
            models.put(part, model);
        }
        return model;
    }

    private <T> T parse(String part, Function<XmlSource, T> reader) throws IOException {
        ZipEntry entry = entries.get(part);
        if (entry == null) {
            throw new InputException("the 3MF archive lacks its part " + Words.quoted(part) + "; export it again");
        }
        try (InputStream in = new Checked(entry)) {
            return reader.apply(new XmlSource(in));
        } catch (InputException failure) {
            throw failure.in(Words.quoted(entry.getName()));
        }
    }

    /** The bytes of an entry, held to the limit on swelling and to their checksum. */
    private final class Checked extends CheckedInputStream {
        private final ZipEntry entry;

        Checked(ZipEntry entry) throws IOException {
            super(zip.getInputStream(entry), new CRC32());
            this.entry = entry;
        }

        @Override
        public int read(byte[] target, int offset, int length) {
            soup.job.checkCancelled();
            try {
                int count = super.read(target, offset, length);
                unpacked += Math.max(0, count);
                Gunzip.checkRatio(unpacked, packedSize, "the archive", "pack it again without compression");
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
                return count;
            } catch (IOException failure) {
                throw damaged(failure);
            }
        }
    }

    /** The outermost name stands for the whole, as a slicer shows it. */
    private void add(Use use, String outerPart, AffineMap outer, String outerName, int depth) throws IOException {
        soup.spend(SoupBuilder.PER_PART + (long) use.part().length());
        String part = use.part().isEmpty() ? outerPart : key(use.part());
        ThreeMfModel model = model(part);
        Shape shape = model.objects.get(use.object());
        if (shape == null) {
            throw new InputException(
                    "the build needs the object " + use.object() + ", which the file lacks; export it again");
        }
        if (depth > DEEPEST) {
            throw new InputException("the object " + use.object() + " is a component of itself, or lies more than "
                    + DEEPEST + " levels deep; export the file again");
        }
        if (shape.isHelper) {
            leaveOut("other", shape.name);
            return;
        }
        AffineMap placement = outer.around(use.placement());
        String name = outerName.isEmpty() ? shape.name : outerName;
        soup.attributes.objects.use(name);
        soup.attributes.groups.use(outerName.isEmpty() ? "" : shape.name);
        // A slicer's settings speak of the objects of the root part.
        long known = part.equals(root) ? use.object() : -1;
        addMesh(shape, material(shape, known), model, placement);
        for (int place = 0; place < shape.components.size(); place++) {
            Use component = shape.components.get(place);
            SlicerVolumes.Volume volume =
                    volumes.component(known, place, component.object()).orElse(null);
            if (volume == null || volume.isMaterial()) {
                add(component, part, placement, name, depth + 1);
            } else {
                soup.spend(SoupBuilder.PER_PART);
                leaveOut(volume.type(), volume.name());
            }
        }
    }

    /** The triangles of a shape that are material. */
    private BitSet material(Shape shape, long object) {
        BitSet triangles = new BitSet();
        triangles.set(0, shape.triangleCount);
        for (SlicerVolumes.Volume run : volumes.runsOf(object)) {
            long end = Math.min(shape.triangleCount, run.last() + 1);
            soup.spend(1 + Math.max(0, end - run.first()));
            if (!run.isMaterial() && run.first() < end) {
                triangles.clear((int) run.first(), (int) end);
                leaveOut(run.type(), run.name());
            }
        }
        return triangles;
    }

    private void addMesh(Shape shape, BitSet triangles, ThreeMfModel model, AffineMap placement) {
        // The vertices of what is left out are no fault of the mesh, so repair is not to report them.
        BitSet vertices = new BitSet();
        vertices.set(0, triangles.cardinality() == shape.triangleCount ? shape.vertexCount : 0);
        triangles.stream()
                .map(triangle -> ThreeMfModel.PER_TRIANGLE * triangle)
                .forEach(at -> Arrays.stream(shape.triangles, at, at + 3).forEach(vertices::set));
        soup.spend(shape.vertexCount);
        int[] numbers = new int[shape.vertexCount];
        vertices.stream().forEach(vertex -> {
            numbers[vertex] = soup.vertexCount();
            soup.addVertex(placement.point(Vec3.at(shape.vertices, vertex)));
        });
        Properties none = new Properties(List.of(), List.of(), List.of());
        int[] order = placement.mirrors() ? new int[] {0, 2, 1} : new int[] {0, 1, 2};
        for (int triangle = triangles.nextSetBit(0); triangle >= 0; triangle = triangles.nextSetBit(triangle + 1)) {
            int at = ThreeMfModel.PER_TRIANGLE * triangle;
            Properties group = model.properties.getOrDefault(shape.triangles[at + 3], none);
            soup.attributes.materials.use(entry(group.materials(), shape.triangles[at + 4], ""));
            for (int corner : order) {
                int property = shape.triangles[at + 4 + corner];
                soup.attributes.colours.setCorner(soup.cornerCount(), entry(group.colours(), property, -1));
                soup.attributes.texture.setCorner(soup.cornerCount(), entry(group.texture(), property, -1));
                soup.addCorner(numbers[shape.triangles[at + corner]]);
            }
            soup.endFace();
        }
    }

    private static <T> T entry(List<T> list, int index, T otherwise) {
        return index < list.size() ? list.get(index) : otherwise;
    }
}
