package org.patchbench.mesh.read;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a PLY header declares.
 *
 * @param order the byte order, or null for a text body
 */
record PlyHeader(@Nullable ByteOrder order, List<Element> elements) {
    private static final int MOST_DECLARATIONS = 10_000;

    record Element(String name, long count, List<Column> columns) {
        /** The place of the first column that has one of the names and is, or is not, a list; -1 if there is none. */
        int find(boolean list, String... names) {
            for (int i = 0; i < columns.size(); i++) {
                if ((columns.get(i).lengthType() != null) == list
                        && List.of(names).contains(columns.get(i).name())) {
                    return i;
                }
            }
            return -1;
        }
    }

    /** A property of an element; {@code lengthType} is null unless it is a list. */
    record Column(String name, ScalarType type, @Nullable ScalarType lengthType) {}

    static PlyHeader read(TextSource text, AttributesBuilder attributes) throws IOException {
        ByteOrder order = null;
        List<Element> elements = new ArrayList<>();
        int declarations = 0;
        while (declarations <= MOST_DECLARATIONS) {
            text.nextLine();
            switch (text.seek("end_header").word()) {
                case "format" -> order = readFormat(text);
                case "element" -> {
                    declarations++;
                    elements.add(new Element(text.word(), text.integer("the element's count"), new ArrayList<>()));
                }
                case "property" -> {
                    if (elements.isEmpty()) {
                        throw text.error("a property comes before any element; correct the header");
                    }
                    declarations++;
                    elements.get(elements.size() - 1).columns().add(readColumn(text));
                }
                case "end_header" -> {
                    return new PlyHeader(order, elements);
                }
                case "comment" -> {
                    if (text.word().equals("texturefile")) {
                        attributes.addTextureFile(text.name());
                    }
                }
                // Lines of obj_info, and the bare remarks that some exporters leave.
                default -> {}
            }
        }
        throw text.error("the header declares more than " + MOST_DECLARATIONS + " properties; export fewer");
    }

    /** The count of the elements of a name, together. */
    long count(String name) {
        return elements.stream()
                .filter(element -> element.name.equals(name))
                .mapToLong(Element::count)
                .sum();
    }

    private static @Nullable ByteOrder readFormat(TextSource text) {
        return switch (text.peekWord()) {
            case "ascii" -> null;
            case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
            case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
            default -> throw text.expected("ascii, binary_little_endian or binary_big_endian");
        };
    }

    private static Column readColumn(TextSource text) {
        ScalarType lengthType = null;
        if (text.peekWord().equals("list")) {
            text.skipWord();
            lengthType = readType(text);
        }
        ScalarType type = readType(text);
        return new Column(text.word(), type, lengthType);
    }

    private static ScalarType readType(TextSource text) {
        ScalarType type = ScalarType.named(text.peekWord());
        if (type == null) {
            throw text.expected("a type such as uchar, int, float or double");
        }
        text.skipWord();
        return type;
    }
}
