package org.patchbench.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patchbench.cli.PythonCall.Work;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshCollection;
import org.patchbench.experiment.MeshSource;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Ranking;
import org.patchbench.experiment.study.MeshLists;
import org.patchbench.experiment.study.Suites;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;

/** Gives a ranking the meshes that Python names or holds. */
public final class PythonRankings {
    private PythonRankings() {}

    /**
     * Stores a ranking under {@code name}, which is the stored {@code base} or the default one, over other meshes.
     *
     * @param labels the names of the meshes, or null if they are what {@code --over} takes
     * @param meshes each a text, polygons or a {@link #source}
     */
    public static Work withRanking(
            Experiment experiment, @Nullable String base, String name, String @Nullable [] labels, Object[] meshes) {
        return call -> {
            Map<String, MeshSource> sources = new LinkedHashMap<>();
            for (int i = 0; labels != null && i < labels.length; i++) {
                sources.put(labels[i], sourceOf(meshes[i]));
            }
            MeshCollection collection = labels == null
                    ? MeshLists.of(Arrays.stream(meshes).map(String::valueOf).toList())
                    : new MeshCollection(sources, Map.of());
            return experiment.withRanking(
                    name, RankCommand.stored(experiment, base).withCollection(collection));
        };
    }

    public static Work source(String json) {
        return call -> Settings.read(MeshSource.class, json);
    }

    private static MeshSource sourceOf(Object mesh) {
        if (mesh instanceof MeshSource source) {
            return source;
        }
        if (mesh instanceof PolygonSoup polygons) {
            return MeshSpec.of(polygons).source();
        }
        var found = MeshLists.of(List.of(mesh.toString())).meshes().values();
        if (found.size() != 1) {
            throw new InputException(mesh + " is " + found.size() + " meshes; list it among files and folders alone");
        }
        return found.iterator().next();
    }

    /** How many meshes {@code rank} runs over, given this {@code --name} or none. */
    public static Work meshCount(Experiment experiment, @Nullable String name) {
        return call -> {
            Ranking ranking = RankCommand.stored(experiment, name != null ? name : RankCommand.onlyName(experiment));
            int count = ranking.collection().meshes().size();
            return count > 0 ? count : Suites.named(Suites.STANDARD).meshes().size();
        };
    }
}
