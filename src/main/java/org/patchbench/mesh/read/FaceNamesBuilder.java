package org.patchbench.mesh.read;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.attributes.FaceNames;

/** Collects one kind of name. A name holds for the faces that follow, until the next. */
final class FaceNamesBuilder {
    private static final int BYTES_PER_NAME = 100;

    private final SoupBuilder soup;
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private String current = "";
    private int[] indices = new int[0];
    private int named;

    FaceNamesBuilder(SoupBuilder soup) {
        this.soup = soup;
    }

    /** The empty name stands for none. */
    void use(String name) {
        if (!name.equals(current)) {
            nameFacesSoFar();
            current = name;
        }
    }

    private void nameFacesSoFar() {
        if (named == soup.faceCount()) {
            return;
        }
        indices = soup.roomFor(indices, soup.faceCount() - 1, 1, SoupBuilder.MAX_FACES, "faces");
        String name = AttributesBuilder.oneLine(current);
        if (!name.isEmpty() && names.putIfAbsent(name, names.size()) == null) {
            soup.reserve(BYTES_PER_NAME + name.length());
        }
        Arrays.fill(indices, named, soup.faceCount(), names.getOrDefault(name, Mesh.NONE));
        named = soup.faceCount();
    }

    /** Null if no face has a name. */
    @Nullable
    FaceNames build() {
        if (!names.isEmpty() || !current.isEmpty()) {
            nameFacesSoFar();
        }
        return names.isEmpty() ? null : new FaceNames(List.copyOf(names.keySet()), Arrays.copyOf(indices, named));
    }
}
