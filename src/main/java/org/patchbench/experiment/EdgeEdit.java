package org.patchbench.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.patchbench.mesh.Mesh;
import org.patchbench.settings.Setting;
import org.patchbench.support.InputException;

/** Makes one edge of the repaired and prepared mesh sharp or smooth, whatever its angle and its file say. */
public record EdgeEdit(
        @Setting(help = "The vertices at its ends, counted from 0.", range = "[0, inf)", length = "[2, 2]")
        List<Integer> ends,

        @Setting(help = "Whether it is a crease.", byDefault = "true")
        boolean sharp) {
    public EdgeEdit {
        ends = ends.stream().sorted().toList();
    }

    static EdgeEdit of(Mesh mesh, int edge, boolean sharp) {
        int halfEdge = mesh.edgeHalfEdge(edge);
        return new EdgeEdit(List.of(mesh.origin(halfEdge), mesh.target(halfEdge)), sharp);
    }

    /** The number of its edge, which must lie between two faces. */
    int edgeIn(Mesh mesh) {
        return (ends.get(1) < mesh.vertexCount() ? IntStream.of(mesh.fan(ends.get(0))) : IntStream.empty())
                .filter(halfEdge -> mesh.target(halfEdge) == ends.get(1) && mesh.twin(halfEdge) != Mesh.NONE)
                .map(mesh::edge)
                .findFirst()
                .orElseThrow(() -> new InputException("edgeEdits: no edge between two faces joins the vertices "
                        + ends.get(0) + " and " + ends.get(1) + ", counted from 0; remove that edit"));
    }

    /** The same edit of the edge's two halves, once the mesh is split into quads. */
    List<EdgeEdit> halvedIn(Mesh whole) {
        int middle = whole.vertexCount() + edgeIn(whole);
        return ends.stream()
                .map(end -> new EdgeEdit(List.of(end, middle), sharp))
                .toList();
    }

    /** The mesh with some edits made, of which the last of an edge counts. */
    static Mesh applied(List<EdgeEdit> edits, Mesh mesh) {
        Map<Integer, Boolean> sharp = new HashMap<>();
        edits.forEach(edit -> sharp.put(edit.edgeIn(mesh), edit.sharp));
        return mesh.withCreases(edge -> sharp.getOrDefault(edge, mesh.isCrease(edge)))
                .withTips(mesh.tips());
    }
}
