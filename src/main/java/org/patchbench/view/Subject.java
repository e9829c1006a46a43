package org.patchbench.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.method.Construction;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;

/** One variant as something to look at: what its method built, and what it can be measured against. */
public record Subject(String name, Construction construction, Distances distances) {
    /** Gives surfaces to measure to on demand, since they are costly to set up. */
    public interface Distances {
        /**
         * The surface that an {@code error} or {@code distance} colouring means.
         *
         * @throws InputException if there is none
         */
        ReferenceSurface of(Colouring colouring, Job job);

        /** The one variant that a {@code distance} colouring measures all of the shown ones to. */
        default Optional<String> target(Colouring colouring, List<String> shown) {
            return Optional.ofNullable(colouring.to());
        }

        /** All the variants of its experiment, by name. */
        default Map<String, Construction> variants() {
            return Map.of();
        }
    }

    /**
     * One of the variants of an experiment.
     *
     * @param built gives a variant by name; it is asked for another only when a distance to it is shown
     * @param reference gives the experiment's true surface; it is asked only when the error is shown
     */
    public static Subject among(
            String name,
            List<String> variants,
            Function<String, Construction> built,
            Supplier<Optional<ReferenceSurface>> reference) {
        return new Subject(name, built.apply(known(name, variants)), distances(name, variants, built, reference));
    }

    /** What one of the variants of an experiment is measured against. */
    public static Distances distances(
            String name,
            List<String> variants,
            Function<String, Construction> built,
            Supplier<Optional<ReferenceSurface>> reference) {
        return new Distances() {
            @Override
            public ReferenceSurface of(Colouring colouring, Job job) {
                if (colouring.type() == Colouring.Type.ERROR) {
                    return reference
                            .get()
                            .orElseThrow(
                                    () -> new InputException(
                                            "the error colouring needs a true surface; give the project a \"reference\", or choose another colouring"));
                }
                String other = target(colouring, List.of(name))
                        .orElseThrow(() -> new InputException(
                                "the distance colouring needs a second variant; add one, or choose another colouring"));
                return ReferenceSurface.of(built.apply(known(other, variants)).surface(), job);
            }

            @Override
            public Map<String, Construction> variants() {
                Map<String, Construction> all = new LinkedHashMap<>();
                variants.forEach(variant -> all.put(variant, built.apply(variant)));
                return all;
            }

            @Override
            public Optional<String> target(Colouring colouring, List<String> shown) {
                return Optional.ofNullable(colouring.to())
                        .or(() -> variants.stream()
                                .filter(other -> !shown.equals(List.of(other)))
                                .findFirst());
            }
        };
    }

    private static String known(String name, List<String> variants) {
        if (!variants.contains(name)) {
            throw InputException.unknown("there is no variant", name, variants);
        }
        return name;
    }
}
