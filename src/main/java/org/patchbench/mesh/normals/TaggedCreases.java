package org.patchbench.mesh.normals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Warning;

/** Finds on a repaired mesh the edges that its file tags as sharp. */
public final class TaggedCreases {
    private TaggedCreases() {}

    /** The mesh with those edges as its creases. A tag that fits no edge is warned of. */
    public static Mesh marked(Mesh mesh, Consumer<Warning> warnings) {
        List<Vec3> ends = mesh.attributes().taggedCreases();
        if (ends.isEmpty()) {
            return mesh;
        }
        Set<Set<Vec3>> tagged = new HashSet<>();
        for (int i = 0; i + 1 < ends.size(); i += 2) {
            tagged.add(Set.copyOf(ends.subList(i, i + 2)));
        }
        IntFunction<Set<Vec3>> endsOf =
                edge -> Set.copyOf(List.of(mesh.position(mesh.edgeOrigin(edge)), mesh.position(mesh.edgeTarget(edge))));
        Mesh marked = mesh.withCreases(edge -> tagged.contains(endsOf.apply(edge)));
        IntStream.range(0, mesh.edgeCount()).mapToObj(endsOf).forEach(tagged::remove);
        if (!tagged.isEmpty()) {
            warnings.accept(new Warning(
                    "stray-tag",
                    "skipped a crease tag whose vertices share no edge of the repaired mesh; tags count vertices from 0",
                    tagged.size(),
                    List.of()));
        }
        return marked;
    }
}
