package org.patchbench.experiment.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshCollection;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Ranking;
import org.patchbench.experiment.Results;
import org.patchbench.support.Job;

/** Carries out a ranking as a sweep over its meshes, which can be resumed, sharded and cancelled like any other. */
public final class RankingRun {
    private RankingRun() {}

    /**
     * Measures, and judges the meshes that are then complete. Values that the project has recorded for the same meshes
     * and settings are not measured again.
     *
     * @param soFar is offered the result so far after each value, from any thread
     */
    public static RankingResult of(
            Experiment project,
            Ranking ranking,
            Shard shard,
            @Nullable Path csv,
            Consumer<Supplier<RankingResult>> soFar,
            Job job) {
        Contest contest = Contest.of(project, ranking);
        Consumer<Supplier<SweepResult>> afterRow = rows -> soFar.accept(() -> new RankingResult(contest, rows.get()));
        SweepRun.Options options =
                new SweepRun.Options(shard, csv, Results.of(project).rows(), afterRow);
        return new RankingResult(
                contest, SweepRun.of(new Pipeline(), contest.experiment(), contest.sweep(), options, job));
    }

    /** Every row, measured anew. */
    static SweepResult rows(Experiment project, Ranking ranking, Job job) {
        return of(project.withResults(null), ranking, Shard.WHOLE, null, soFar -> {}, job)
                .rows();
    }

    /** The project on each of some meshes, as a ranking takes it. */
    public static List<Experiment> onEach(Experiment project, MeshCollection meshes) {
        Experiment bare = Contest.withoutOwnMesh(project, meshes);
        return meshes.meshes().values().stream().map(bare::withMeshFrom).toList();
    }
}
