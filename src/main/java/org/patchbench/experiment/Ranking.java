package org.patchbench.experiment;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;

/** A plan to rank variants over a collection of meshes. {@code experiment.study.RankingRun} carries it out. */
public record Ranking(
        @Setting(help = "The meshes. None means the standard suite.", inline = true)
        MeshCollection collection,

        @Setting(
                help =
                        "The key of the measurement; lower is better. With auto it is rmsError if every mesh has a reference, and otherwise bendingEnergy.",
                byDefault = Setting.AUTO)
        @Nullable
        String metric,

        @Setting(help = "The variants to rank. None means all.", byDefault = "[]")
        List<String> variants,

        @Setting(help = "The variant that ratios are taken to. With auto it is the first.", byDefault = Setting.AUTO)
        @Nullable
        String baseline,

        @Setting(help = "Tunes each variant, and scores it on meshes that it was not tuned on.", byDefault = "false")
        boolean tune,

        @Setting(
                help =
                        "The settings to tune, each a path or path=low..high. None means those of the basis, or of a method that has no basis.",
                byDefault = "[]")
        List<String> vary,

        @Setting(help = "How many settings each variant may try.", byDefault = "16", range = "[2, 10000]")
        int evaluations,

        @Setting(help = "The folds of the cross-validation.", byDefault = "5", range = "[2, inf)")
        int folds) {
    public static final Ranking DEFAULT = Settings.defaults(Ranking.class);

    public Ranking {
        variants = List.copyOf(variants);
        vary = List.copyOf(vary);
    }

    public Ranking withCollection(MeshCollection other) {
        return new Ranking(other, metric, variants, baseline, tune, vary, evaluations, folds);
    }

    /** The same with what may be left open filled in. */
    public Ranking settled(MeshCollection meshes, String key, List<String> names, String baselineName) {
        return new Ranking(meshes, key, names, baselineName, tune, vary, evaluations, folds);
    }

    /** An unreadable file is only a row of a ranking, so it stops nothing here either. It becomes a mesh that is never found. */
    Ranking withSources(UnaryOperator<MeshSource> change) {
        return withCollection(collection.withSources(source -> InputException.attempt(() -> change.apply(source))
                .orElseGet(() -> source.isWithheld() ? source : MeshSource.ofHash("", 0.0))));
    }
}
