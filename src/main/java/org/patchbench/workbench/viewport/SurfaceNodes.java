package org.patchbench.workbench.viewport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.jspecify.annotations.Nullable;
import org.patchbench.view.scene.Scene;
import org.patchbench.workbench.frame.DisplayMesh;
import org.patchbench.workbench.frame.Panel;

/**
 * The shaded patches of one viewport. New faces cost JavaFX five times as much as new points, so the coarse and the
 * fine meshes are both kept and changed in place.
 */
final class SurfaceNodes {
    /** Up to so many triangles, pixels cost more than a second pass over the vertices. */
    private static final int FEW_TRIANGLES = 50_000;

    private static final double INSIDE = 0.68;

    /** A part with the texture coordinates to draw it with. */
    @SuppressWarnings("ArrayRecordComponent") // Compared by identity, and never changed.
    record Skin(Panel.Part part, float @Nullable [] coordinates) {}

    final Group solid = new Group();

    /** To be drawn last, over whatever shows through it. */
    final Group translucent = new Group();

    private final Map<Boolean, List<Slot>> slotsByDraft = new HashMap<>();
    private final Map<Node, Double> clearances = new HashMap<>();
    private @Nullable Panel panel;

    /** A JavaFX mesh, and what it holds now. */
    private static final class Slot {
        final TriangleMesh mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
        final MeshView front = new MeshView(mesh);
        final MeshView back = new MeshView(mesh);

        @Nullable
        Skin skin;

        boolean fits(Skin next) {
            return skin != null
                    && Arrays.equals(
                            skin.part.mesh().indices(), next.part.mesh().indices());
        }

        void wear(Skin next) {
            DisplayMesh source = next.part.mesh();
            if (skin == null) {
                mesh.getPoints().setAll(source.points());
                mesh.getNormals().setAll(source.normals());
                mesh.getTexCoords().resize(source.points().length / 3 * 2);
                mesh.getFaces().setAll(source.indices());
            } else if (!skin.part.mesh().equals(source)) {
                mesh.getPoints().set(0, source.points(), 0, source.points().length);
                mesh.getNormals().set(0, source.normals(), 0, source.normals().length);
            }
            if (next.coordinates != null && !next.equals(skin)) {
                mesh.getTexCoords().set(0, next.coordinates, 0, next.coordinates.length);
            }
            skin = next;
        }
    }

    void show(Panel next, List<Skin> skins, boolean draft) {
        List<Slot> spare = new ArrayList<>(slotsByDraft.getOrDefault(draft, List.of()));
        spare.addAll(slotsByDraft.getOrDefault(!draft, List.of()));
        List<Slot> slots = new ArrayList<>();
        for (Skin skin : skins) {
            Slot slot = spare.stream().filter(old -> old.fits(skin)).findFirst().orElseGet(Slot::new);
            spare.removeIf(slot::equals);
            slot.wear(skin);
            slots.add(slot);
        }
        slotsByDraft.put(draft, slots);
        if (!next.equals(panel)) {
            panel = next;
            arrange(next, slots);
        }
    }

    private void arrange(Panel next, List<Slot> slots) {
        solid.getChildren().clear();
        translucent.getChildren().clear();
        clearances.clear();
        for (int index = 0; index < slots.size(); index++) {
            Slot slot = slots.get(index);
            Scene.Patches patches = next.parts().get(index).patches();
            boolean clear = patches.opacity() < 1;
            boolean cutOpen = next.scene().view().cuttingPlane().isPresent();
            PhongMaterial material = Materials.of(next.paint(), patches, 1);
            PhongMaterial inside = cutOpen ? Materials.of(next.paint(), patches, INSIDE) : material;
            slot.back.setCullFace(CullFace.FRONT);
            // Drawn after the fronts, hidden backs are not shaded, which halves the time of software OpenGL.
            boolean apart = clear || cutOpen || next.parts().get(index).mesh().triangleCount() <= FEW_TRIANGLES;
            slot.front.setCullFace(apart ? CullFace.BACK : CullFace.NONE);
            for (MeshView view : clear
                    ? List.of(slot.back, slot.front)
                    : apart ? List.of(slot.front, slot.back) : List.of(slot.front)) {
                view.setMaterial(view.equals(slot.back) ? inside : material);
                (clear ? translucent : solid).getChildren().add(view);
                clearances.put(view, patches.clearance());
            }
        }
    }

    void place(Lens lens, double radius) {
        clearances.forEach((node, clearance) -> node.getTransforms().setAll(lens.transform(-clearance / radius)));
    }
}
