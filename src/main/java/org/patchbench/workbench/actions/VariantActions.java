package org.patchbench.workbench.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Imported;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Ranking;
import org.patchbench.experiment.Variant;
import org.patchbench.experiment.study.Suites;
import org.patchbench.experiment.study.Tuning;
import org.patchbench.method.Method;
import org.patchbench.method.fair.Fair;
import org.patchbench.settings.Settings;
import org.patchbench.support.Job;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.document.VariantEdits;
import org.patchbench.workbench.results.Drawer;
import org.patchbench.workbench.session.Session;

/** Editing the list of variants, and the history. */
public final class VariantActions {
    private static final String UNTUNED = "untuned";

    public final Action undo;
    public final Action redo;
    public final Action duplicate;
    public final Action rename;
    public final Action remove;
    public final Action compareBases;
    public final Action next;
    public final Action showAlone;
    public final Action addFair;

    private final Session session;
    private final Document document;
    private final Drawer drawer;
    private boolean hasBases;

    VariantActions(Session session, Drawer drawer) {
        this.drawer = drawer;
        this.session = session;
        document = session.document;
        BooleanSupplier several =
                () -> session.isWorking() && document.experiment().variants().size() > 1;
        session.changes.watch(
                () -> document.variant().method().getClass(),
                type -> hasBases =
                        document.variant().method().basisAlternatives().size() > 1);
        undo = Action.of("Undo", document::undo)
                .icon(Feather.CORNER_UP_LEFT)
                .keys("Shortcut+Z")
                .when(() -> session.isWorking() && document.undoLabel().isPresent());
        redo = Action.of("Redo", document::redo)
                .icon(Feather.CORNER_UP_RIGHT)
                .keys("Shortcut+Shift+Z")
                .when(() -> session.isWorking() && document.redoLabel().isPresent());
        duplicate = Action.of(
                        "Duplicate",
                        "Copies the selected variant into a viewport of its own, to change one thing.",
                        this::duplicate)
                .icon(Feather.COPY)
                .keys("Shortcut+D")
                .when(session::isWorking);
        rename = Action.of("Rename…", this::askName)
                .icon(Feather.EDIT_2)
                .keys("F2")
                .when(session::isWorking);
        remove = Action.of("Remove", "Removes the selected variant.", this::remove)
                .icon(Feather.TRASH_2)
                .when(several);
        compareBases = Action.of(
                        "Compare bases",
                        "Makes one variant for each family of basis functions, alike in all else.",
                        () -> session.attempt(this::compareBases))
                .icon(Feather.COLUMNS)
                .keys("Shortcut+B")
                .when(() -> session.isWorking() && hasBases);
        addFair = Action.of(
                "Add fair surface",
                "Adds a variant of the method fair, which seldom folds, and shows it.",
                () -> session.attempt(this::addFair));
        next = Action.of("Select the next", this::selectNext).keys("Shortcut+J").when(several);
        showAlone = Action.of(
                        "Show alone",
                        "Switches between the selected variant alone and up to nine side by side.",
                        () -> document.showOnly(
                                document.shown().size() > 1
                                        ? List.of(document.variant().name())
                                        : document.experiment().variantNames()))
                .keys("Shortcut+L")
                .when(several)
                .checkedIf(() -> document.shown().size() == 1);
    }

    /** Adds a method with its default settings. */
    public void addMethod(Class<?> type) {
        if (type == Imported.class) {
            session.picker
                    .toOpen("Import a surface", List.of(FileKinds.MESH))
                    .ifPresent(file -> add(
                            "Import surface",
                            // Not named after its file, since figures carry the name.
                            Variant.of(Imported.of(MeshSpec.of(file).source()))));
        } else {
            session.attempt(() -> add("Add variant", Variant.of((Method) Settings.defaults(type))));
        }
    }

    private void duplicate() {
        Variant original = document.variant();
        add("Duplicate variant", original.withName(original.name().replaceFirst(" \\d+$", "")));
    }

    private void remove() {
        String name = document.variant().name();
        document.edit("Remove variant", experiment -> VariantEdits.removed(experiment, name));
    }

    private void add(String label, Variant variant) {
        document.edit(
                label,
                experiment -> experiment.withVariant(variant.withName(experiment.freeVariantName(variant.name()))));
    }

    private void addFair() {
        Optional<Variant> present = document.experiment().variants().stream()
                .filter(variant -> variant.method() instanceof Fair)
                .findFirst();
        if (present.isPresent()) {
            document.select(present.get().name());
        } else {
            add("Add fair surface", Variant.of(Settings.defaults(Fair.class)));
        }
    }

    private void askName() {
        String name = document.variant().name();
        session.dialogs.askName("Rename the variant", name, wanted -> {
            document.edit("Rename variant", experiment -> VariantEdits.renamed(experiment, name, wanted));
        });
    }

    private void selectNext() {
        List<String> names = document.experiment().variantNames();
        document.select(names.get((names.indexOf(document.variant().name()) + 1) % names.size()));
    }

    /** A family that some variant already has, with the same other settings, is not made again. */
    private void compareBases() {
        Variant chosen = document.variant();
        // Beside other families, the method's name no longer says which this one is.
        Variant selected = chosen.method().basisAlternatives().entrySet().stream()
                .filter(family -> family.getValue().equals(chosen.method())
                        && chosen.name().equals(Variant.of(chosen.method()).name()))
                .map(family -> chosen.withName(document.experiment().freeVariantName(family.getKey())))
                .findFirst()
                .orElse(chosen);
        List<String> compared = new ArrayList<>();
        document.edit("Compare bases", experiment -> {
            Experiment grown = VariantEdits.renamed(experiment, chosen.name(), selected.name());
            for (Map.Entry<String, Method> family :
                    selected.method().basisAlternatives().entrySet()) {
                Variant variant = Stream.concat(Stream.of(selected), grown.variants().stream())
                        .filter(known ->
                                known.method().equals(family.getValue()) && known.prepare() == selected.prepare())
                        .findFirst()
                        .orElse(new Variant(
                                grown.freeVariantName(family.getKey()), family.getValue(), selected.prepare()));
                grown = grown.withVariant(variant);
                compared.add(variant.name());
            }
            return grown;
        });
        document.showOnly(compared);
        document.select(selected.name());
        session.notices.inform(
                UNTUNED,
                "The β of these bases are untuned, which can decide their order.",
                Action.of("Tune them", "Finds each one's best β on this mesh.", () -> tune(compared)),
                Action.of("Rank them, tuned", "Tunes and scores them over the standard suite.", () -> {
                    session.notices.dismiss(UNTUNED);
                    drawer.rank(List.of(Suites.PREFIX + Suites.STANDARD), true);
                }));
    }

    /** Each basis that has parameters gets the same number of tries. */
    private void tune(List<String> names) {
        Experiment experiment = document.experiment();
        session.notices.dismiss(UNTUNED);
        int tries = Ranking.DEFAULT.evaluations();
        Function<Job, List<Variant>> tuning = job -> experiment.variants().stream()
                .filter(variant -> names.contains(variant.name()))
                .filter(variant -> Tuning.candidates(variant).stream()
                        .anyMatch(one -> one.path().startsWith("basis.")))
                .map(variant -> Tuning.of(new Pipeline(), experiment, variant, null, List.of("basis"), tries, job)
                        .variant()
                        .withName(variant.name()))
                .toList();
        session.runOnDocument("Tuning", tuning, tuned -> {
            document.edit("Tune bases", now -> VariantEdits.withAll(now, tuned));
            session.notices.done("Tuned on this mesh. Only a ranking tells whether that holds on others.");
        });
    }
}
