package org.patchbench.workbench.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Reference;
import org.patchbench.experiment.Results;
import org.patchbench.experiment.Sweep;
import org.patchbench.experiment.Variant;
import org.patchbench.method.Method;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;
import org.patchbench.view.Colouring;
import org.patchbench.view.FigureSpec;
import org.patchbench.view.PanelSpec;
import org.patchbench.view.View;

/** Changes to the variants that keep the rest of an experiment, which names them, in step. */
public final class VariantEdits {
    private VariantEdits() {}

    /**
     * Replaces the variant of this name. One that is named after its method takes the name of its new method. A
     * function's graph comes coloured by height, and leaves plain again.
     */
    public static Experiment replaced(Experiment experiment, Variant variant) {
        Method before = experiment.variant(variant.name()).method();
        Colouring colouring = experiment.view().colouring();
        boolean graph = variant.method().isGraph();
        Experiment changed = experiment.withVariant(variant);
        if (before.getClass() != variant.method().getClass()
                && variant.name().matches(Pattern.quote(Variant.of(before).name()) + "( \\d+)?")) {
            String name = changed.freeVariantName(Variant.of(variant.method()).name());
            changed = renamed(changed, variant.name(), name);
        }
        return graph != before.isGraph() && colouring.type() == (graph ? Colouring.Type.STUDIO : Colouring.Type.HEIGHT)
                ? changed.withView(changed.view()
                        .withColouring(colouring.as(graph ? Colouring.Type.HEIGHT : Colouring.Type.STUDIO)))
                : changed;
    }

    public static Experiment renamed(Experiment experiment, String name, String newName) {
        if (!name.equals(newName) && experiment.variantNames().contains(newName)) {
            throw new InputException("another variant is named " + Words.quoted(newName));
        }
        return mapped(experiment, other -> Optional.of(other.equals(name) ? newName : other));
    }

    /** Adds some variants, each in place of any that has its name. */
    public static Experiment withAll(Experiment experiment, List<Variant> variants) {
        return variants.stream().reduce(experiment, Experiment::withVariant, (one, other) -> other);
    }

    public static Experiment removed(Experiment experiment, String name) {
        return mapped(experiment, other -> Optional.of(other).filter(kept -> !kept.equals(name)));
    }

    /** Gives each variant a new name, or none to drop it. */
    private static Experiment mapped(Experiment experiment, Function<String, Optional<String>> names) {
        Reference reference = experiment.reference();
        if (reference != null && reference.variant() != null) {
            reference =
                    names.apply(reference.variant()).map(Reference::ofVariant).orElse(null);
        }
        List<Variant> variants = experiment.variants().stream()
                .flatMap(variant -> names.apply(variant.name()).map(variant::withName).stream())
                .toList();
        Experiment changed = experiment
                .withReference(null)
                .withVariants(variants)
                .withReference(reference)
                .withView(mapped(experiment.view(), names));
        Map<String, FigureSpec> figures = new LinkedHashMap<>(experiment.figures());
        figures.replaceAll((key, figure) -> mapped(figure, names));
        for (Map.Entry<String, Sweep> sweep : experiment.sweeps().entrySet()) {
            List<String> swept = mapped(sweep.getValue().variants(), names);
            changed = changed.withSweep(sweep.getKey(), Settings.replace(sweep.getValue(), "variants", swept));
        }
        Results results = experiment.results();
        if (results != null) {
            Map<String, Results.OfVariant> recorded = new LinkedHashMap<>();
            results.variants().forEach((name, own) -> names.apply(name).ifPresent(kept -> recorded.put(kept, own)));
            changed = changed.withResults(Settings.replace(results, "variants", recorded));
        }
        return changed.withFigures(figures);
    }

    private static FigureSpec mapped(FigureSpec figure, Function<String, Optional<String>> names) {
        List<PanelSpec> panels = new ArrayList<>();
        for (PanelSpec panel : figure.panels()) {
            Colouring colouring = panel.colouring();
            PanelSpec coloured =
                    Settings.replace(panel, "colouring", colouring == null ? null : mapped(colouring, names));
            if (panel.variant() == null) {
                panels.add(coloured);
            } else {
                names.apply(panel.variant()).ifPresent(name -> panels.add(Settings.replace(coloured, "variant", name)));
            }
        }
        View view = figure.view();
        FigureSpec changed =
                Settings.replace(figure.withView(view == null ? null : mapped(view, names)), "panels", panels);
        List<Colouring> colourings =
                figure.colourings().stream().map(own -> mapped(own, names)).toList();
        changed = Settings.replace(changed, "colourings", colourings);
        return Settings.replace(changed, "variants", mapped(figure.variants(), names));
    }

    private static View mapped(View view, Function<String, Optional<String>> names) {
        return view.withColouring(mapped(view.colouring(), names));
    }

    private static Colouring mapped(Colouring colouring, Function<String, Optional<String>> names) {
        Optional<String> target = Optional.ofNullable(colouring.to()).flatMap(names);
        return Settings.replace(colouring, "to", target.orElse(null));
    }

    private static List<String> mapped(List<String> listed, Function<String, Optional<String>> names) {
        return listed.stream().flatMap(name -> names.apply(name).stream()).toList();
    }
}
