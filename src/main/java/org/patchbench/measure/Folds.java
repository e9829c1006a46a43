package org.patchbench.measure;

import java.util.List;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.surface.FoldSearch;
import org.patchbench.surface.Surface;

/** The folds that {@link FoldSearch} finds, as places and as a warning. */
public final class Folds {
    private Folds() {}

    /** One place in each folded face, in face order. */
    public static List<Place> find(Surface surface, Job job) {
        return FoldSearch.find(surface, job).stream()
                .map(fold -> new Place(
                        fold.face(),
                        fold.u(),
                        fold.v(),
                        surface.at(fold.face(), fold.u(), fold.v()).position()))
                .toList();
    }

    /** A warning that lists folded faces, or none. */
    public static List<Warning> warnings(Surface surface, Job job) {
        return Warning.onFaces(
                "fold",
                "the surface folds over; try the method fair",
                FoldSearch.find(surface, job).stream().mapToInt(FoldSearch.Fold::face));
    }
}
