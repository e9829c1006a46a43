package org.patchbench.measure;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.measure.metric.MeshDistance;
import org.patchbench.support.Indices;
import org.patchbench.support.Job;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.FaceSamples;
import org.patchbench.surface.FoldSearch;
import org.patchbench.surface.Place;
import org.patchbench.surface.Surface;

/** The faces that make a surface unsound. Every command and the window ask here, so they agree. */
public final class Defects {
    /** The {@link MeshDistance} beyond which a patch counts as a bulge. */
    public static final double BULGE = MeshDistance.BULGE;

    private static final Map<Surface, Defects> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private final boolean[] folded;
    private final List<Place> bulges;

    /** By face. A fold that the rim gave away has none until it is asked for. */
    private final @Nullable Place[] sharpestFolds;

    /** A surface is searched once, and remembered for as long as it lives. */
    public static Defects of(Surface surface, Job job) {
        Defects known = KNOWN.get(surface);
        if (known == null) {
            known = new Defects(surface, job.stage("folds"));
            KNOWN.put(surface, known);
        }
        return known;
    }

    /** A patch that cannot bulge is sampled only until it is known whether it folds, which its rim often shows. */
    private Defects(Surface surface, Job job) {
        folded = new boolean[surface.domain().faceCount()];
        sharpestFolds = new Place[folded.length];
        @Nullable Place[] farthest = new Place[folded.length];
        IntToDoubleFunction limits = surface.strayLimits();
        IntPredicate near = face -> limits.applyAsDouble(face) < BULGE;
        IntPredicate sound = surface.plainlySoundFaces(job).or(face -> surface.isKnownNotToFold() && near.test(face));
        FaceSamples.forEach(
                surface,
                sound.negate(),
                job,
                (face, grid, normals) -> {
                    folded[face] = FoldSearch.foldsOnRim(grid, normals);
                    return folded[face] && near.test(face);
                },
                (face, grid, positions, normals) -> {
                    findFold(face, grid, positions, normals);
                    if (!near.test(face)) {
                        new MeshDistance(surface, face).bulge(grid, positions).ifPresent(at -> farthest[face] = at);
                    }
                });
        bulges = present(farthest);
    }

    /** The place in each folded face where it turns over most sharply, in face order. */
    public static List<Place> folds(Surface surface, Job job) {
        Defects defects = of(surface, job);
        IntPredicate unplaced = face -> defects.folded[face] && defects.sharpestFolds[face] == null;
        if (defects.foldedFaces().anyMatch(unplaced)) {
            // Threads that race write equal places.
            FaceSamples.forEach(surface, unplaced, job.stage("folds"), defects::findFold);
        }
        return present(defects.sharpestFolds);
    }

    private void findFold(int face, FaceGrid grid, double[] positions, double[] normals) {
        int node = FoldSearch.node(grid, normals);
        if (node != FoldSearch.NONE) {
            folded[face] = true;
            sharpestFolds[face] = new Place(face, grid.u(node), grid.v(node), Vec3.at(positions, node));
        }
    }

    private static List<Place> present(@Nullable Place[] places) {
        return Arrays.stream(places).filter(Objects::nonNull).toList();
    }

    /** Ascending. */
    public IntStream foldedFaces() {
        return Indices.flagged(folded);
    }

    /** The farthest place of each patch that strays from its face by more than {@link #BULGE}. */
    public List<Place> bulges() {
        return bulges;
    }

    /** The number of faces that fold, bulge or do both. */
    public int count() {
        return (int) IntStream.concat(foldedFaces(), bulges.stream().mapToInt(Place::face))
                .distinct()
                .count();
    }

    public boolean isSound() {
        return foldedFaces().findAny().isEmpty() && bulges.isEmpty();
    }
}
