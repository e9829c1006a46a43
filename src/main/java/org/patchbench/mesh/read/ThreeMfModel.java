package org.patchbench.mesh.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.attributes.LengthUnit;
import org.patchbench.support.Words;

/** What one model part of a 3MF package declares: objects, groups of properties, and the items to build. */
final class ThreeMfModel {
    static final int NO_PROPERTY = -1;
    /** A triangle's three vertices, its group of properties, and the index of each corner's property in that. */
    static final int PER_TRIANGLE = 7;

    private static final int BYTES_PER_RECORD = 300;

    /** The namespaces of the core, and of the extensions for production and for materials. */
    private static final Pattern IMPLEMENTED =
            Pattern.compile(".*/3dmanufacturing/(core/2015/02|production/2015/06|material/2015/02)");

    private static final String AS_TRIANGLES = "export the model as a triangle mesh";

    /** An item or a component. {@code part} is "" for an object of the same part. */
    record Use(String part, long object, AffineMap placement) {}

    static final class Shape {
        final String name;

        /** Whether its type is "other", which is never to be built. */
        final boolean isHelper;

        final List<Use> components = new ArrayList<>();
        double[] vertices = new double[0];
        int[] triangles = new int[0];
        int vertexCount;
        int triangleCount;

        Shape(String name, boolean isHelper) {
            this.isHelper = isHelper;
            this.name = name;
        }
    }

    /** At most one of the lists has entries. The others are indices into the soup's colours or texture coordinates. */
    record Properties(List<String> materials, List<Integer> colours, List<Integer> texture) {}

    final Map<Long, Shape> objects = new HashMap<>();
    final Map<Integer, Properties> properties = new HashMap<>();
    final List<Use> items = new ArrayList<>();

    /** Null if the part states none. */
    @Nullable
    LengthUnit unit;

    private final XmlSource xml;
    private final SoupBuilder soup;

    ThreeMfModel(XmlSource xml, SoupBuilder soup) {
        this.xml = xml;
        this.soup = soup;
        while (xml.nextWithin(0)) {
            switch (xml.name()) {
                case "model" -> {
                    checkExtensions();
                    unit = readUnit();
                }
                case "object" -> readObject();
                case "item" -> items.add(readUse());
                case "basematerials", "colorgroup", "texture2dgroup" -> readProperties();
                case "multiproperties", "compositematerials" -> soup.attributes.leaveOut("mixed materials");
                default -> {}
            }
        }
    }

    private void checkExtensions() {
        for (String prefix : xml.attribute("requiredextensions").strip().split("\\s+", -1)) {
            String namespace = xml.namespace(prefix);
            if (!prefix.isEmpty() && !IMPLEMENTED.matcher(namespace).matches()) {
                // Quoting shortens a name, and all of the standard's begin alike.
                String name = namespace.isEmpty() ? prefix : namespace.replaceFirst(".*/3dmanufacturing/", "");
                throw xml.error(
                        "the file needs the extension " + Words.quoted(name) + ", which is not read; " + AS_TRIANGLES);
            }
        }
    }

    private @Nullable LengthUnit readUnit() {
        return switch (xml.attribute("unit").strip().toLowerCase(Locale.ROOT)) {
            case "" -> null;
            case "micron" -> LengthUnit.MICRON;
            case "millimeter" -> LengthUnit.MM;
            case "centimeter" -> LengthUnit.CM;
            case "meter" -> LengthUnit.M;
            case "inch" -> LengthUnit.INCH;
            case "foot" -> LengthUnit.FOOT;
            default ->
                throw xml.error(
                        "the unit " + Words.quoted(xml.attribute("unit"))
                                + " is none of micron, millimeter, centimeter, meter, inch and foot; correct it or export the file again");
        };
    }

    private int index(String name, int otherwise) {
        return (int) Math.min(Integer.MAX_VALUE, xml.whole(name, otherwise));
    }

    private void readObject() {
        soup.hold(BYTES_PER_RECORD + xml.attribute("name").length());
        Shape shape = new Shape(xml.attribute("name"), xml.attribute("type").equals("other"));
        objects.put(xml.whole("id"), shape);
        int group = index("pid", NO_PROPERTY);
        int property = index("pindex", 0);
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "vertex" -> readVertex(shape);
                case "triangle" -> readTriangle(shape, group, property);
                case "component" -> shape.components.add(readUse());
                case "beamlattice", "booleanshape", "displacementmesh", "levelset" ->
                    soup.skip(
                            "skipped-shape",
                            "skipped what an extension of 3MF adds to a shape, first <" + xml.name() + ">",
                            "only " + (xml.name().equals("beamlattice") ? "beam lattices" : "<" + xml.name() + ">")
                                    + "; " + AS_TRIANGLES);
                default -> {}
            }
        }
    }

    private void readVertex(Shape shape) {
        shape.vertices = soup.roomFor(shape.vertices, shape.vertexCount, 3, SoupBuilder.MAX_VERTICES, "vertices");
        new Vec3(xml.number("x"), xml.number("y"), xml.number("z")).store(shape.vertices, shape.vertexCount++);
    }

    private void readTriangle(Shape shape, int group, int property) {
        int at = PER_TRIANGLE * shape.triangleCount;
        shape.triangles =
                soup.roomFor(shape.triangles, shape.triangleCount, PER_TRIANGLE, SoupBuilder.MAX_FACES, "faces");
        for (String corner : List.of("v1", "v2", "v3")) {
            long vertex = xml.whole(corner);
            if (vertex >= shape.vertexCount) {
                throw xml.error(SoupBuilder.badIndex((double) vertex, shape.vertexCount));
            }
            shape.triangles[at++] = (int) vertex;
        }
        int first = index("p1", property);
        shape.triangles[at] = index("pid", group);
        shape.triangles[at + 1] = first;
        shape.triangles[at + 2] = index("p2", first);
        shape.triangles[at + 3] = index("p3", first);
        shape.triangleCount++;
    }

    private Use readUse() {
        soup.hold(BYTES_PER_RECORD + xml.attribute("path").length());
        AffineMap placement = placement(xml.attribute("transform").strip());
        return new Use(xml.attribute("path"), xml.whole("objectid"), placement);
    }

    private AffineMap placement(String transform) {
        if (transform.isEmpty()) {
            return AffineMap.IDENTITY;
        }
        String[] words = transform.split("\\s+", 13);
        if (words.length != 12) {
            throw xml.error("the transform " + Words.quoted(transform) + " is not 12 numbers; export the file again");
        }
        return AffineMap.ofColumns(i -> xml.numberIn(words[i], "transform"), 3);
    }

    private void readProperties() {
        Properties group = new Properties(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        properties.put(index("id", 0), group);
        soup.hold(BYTES_PER_RECORD);
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            soup.hold(BYTES_PER_RECORD / 10);
            switch (xml.name()) {
                case "base" -> {
                    soup.hold(BYTES_PER_RECORD + xml.attribute("name").length());
                    group.materials.add(xml.attribute("name"));
                    soup.attributes.leaveOut(AttributesBuilder.MATERIALS);
                }
                case "color" -> group.colours.add(soup.attributes.colours.add(colour()));
                case "tex2coord" -> {
                    group.texture.add(soup.attributes.texture.add(xml.number("u"), xml.number("v")));
                    soup.attributes.leaveOut(AttributesBuilder.MATERIALS);
                }
                default -> {}
            }
        }
    }

    /** From #RRGGBB or #RRGGBBAA. Anything else counts as no colour. */
    private double[] colour() {
        String text = xml.attribute("color").strip();
        double[] colour = {Double.NaN, 0, 0, 1};
        if (text.matches("#(\\p{XDigit}{2}){3,4}")) {
            byte[] bytes = HexFormat.of().parseHex(text, 1, text.length());
            for (int i = 0; i < bytes.length; i++) {
                colour[i] = Byte.toUnsignedInt(bytes[i]) / 255.0;
            }
        }
        return colour;
    }
}
