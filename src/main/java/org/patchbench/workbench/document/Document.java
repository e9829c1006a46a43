package org.patchbench.workbench.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Project;
import org.patchbench.experiment.Variant;
import org.patchbench.support.Warning;
import org.patchbench.view.Camera;
import org.patchbench.view.FigureSpec;
import org.patchbench.view.ProbedPoint;
import org.patchbench.view.View;
import org.patchbench.workbench.controls.Signal;

/**
 * The experiment that is being edited, with its file, its history and the variants in view.
 *
 * <p>Looking round is no edit: the camera, the stage, the probe and the variants in view are saved with the project, but changing
 * them does not mark it as modified. Undoing an edit brings back the variants that were in view.
 */
public final class Document {
    /** The most variants that are shown side by side. */
    public static final int MAX_SHOWN = 9;

    private final Signal changes;
    private Start start = Start.shape("icosahedron");
    private Experiment experiment = start.experiment();
    private @Nullable Experiment saved = experiment;
    private @Nullable Path file;
    private @Nullable Path origin;
    private List<Warning> openingWarnings = List.of();
    private History history = new History();
    private int generation;
    private String selected = experiment.variantNames().get(0);
    private List<String> shown = List.of(selected);
    private @Nullable ProbedPoint probe;
    private boolean dragging;
    private boolean dragHasStep;

    public Document(Signal changes) {
        this.changes = changes;
    }

    /** Replaces everything. */
    public void open(Start opened) {
        start = opened;
        replace(opened.project(), opened.source(), opened.experiment());
    }

    /** Opens work that no file holds yet. Commands must spell all of it out, so any input will do for them. */
    public void recover(Project project) {
        start = Start.shape("icosahedron");
        replace(project, project.file(), null);
    }

    private void replace(Project project, @Nullable Path source, @Nullable Experiment onDisk) {
        experiment = project.experiment();
        saved = onDisk;
        file = project.file();
        origin = source;
        openingWarnings = project.warnings();
        history = new History();
        generation++;
        recallVariants();
        dragging = false;
        changes.fire();
    }

    /** Notes that {@code written} was saved as {@code result}, which has the meshes' present hashes. */
    public void markSaved(Experiment written, Project result) {
        if (sameButForLooking(experiment, written)) {
            experiment = result.experiment().withView(view());
        }
        saved = result.experiment();
        file = result.file();
        origin = file;
        start = new Start(result, Objects.requireNonNull(file).toAbsolutePath().toString(), file);
        changes.fire();
    }

    /** The experiment as it was last opened or saved. */
    public Start start() {
        return start;
    }

    /** The experiment with nothing but what decides its surfaces and their measurements. */
    public Experiment surfaces() {
        return new Experiment(
                Experiment.FORMAT,
                "",
                "",
                experiment.mesh(),
                1,
                experiment.variants(),
                experiment.reference(),
                View.DEFAULT,
                Map.of(),
                Map.of(),
                Map.of(),
                null);
    }

    public Experiment experiment() {
        return experiment;
    }

    public View view() {
        return experiment.view();
    }

    public Optional<MeshSpec> mesh() {
        return Optional.ofNullable(experiment.mesh());
    }

    public Camera camera() {
        return view().camera();
    }

    /** The project file that Save writes to. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** The file that the experiment was last read from or saved to. */
    public Optional<Path> origin() {
        return Optional.ofNullable(origin);
    }

    public List<Warning> openingWarnings() {
        return openingWarnings;
    }

    /** Counts the experiments opened so far. */
    public int generation() {
        return generation;
    }

    public boolean isOpen() {
        return generation > 0;
    }

    public String name() {
        return origin != null
                ? origin.toFile().getName()
                : experiment.title().isBlank() ? "Untitled" : experiment.title();
    }

    /** The name without an extension, for the files that are made from this experiment. */
    public String fileStem() {
        return origin != null
                ? name().replaceFirst("\\.\\w+(\\.gz)?$", "")
                : name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{Nd}]+", "-");
    }

    public boolean isModified() {
        return saved == null || !sameButForLooking(experiment, saved);
    }

    /** Makes one step of the history. If {@code change} throws, nothing has changed. */
    public void edit(String label, UnaryOperator<Experiment> change) {
        Experiment next = change.apply(experiment);
        if (!next.equals(experiment)) {
            Experiment before = asSeen();
            become(next);
            probe = probe != null && shown.contains(probe.variant()) ? probe : null;
            history.add(new History.Step(label, before, asSeen()), dragging && dragHasStep);
            dragHasStep = dragging;
            changes.fire();
        }
    }

    public void editView(String label, UnaryOperator<View> change) {
        edit(label, old -> old.withView(change.apply(old.view())));
    }

    public void editVariant(String label, UnaryOperator<Variant> change) {
        edit(label, old -> VariantEdits.replaced(old, change.apply(variant())));
    }

    public void editFigures(String label, Consumer<Map<String, FigureSpec>> change) {
        Map<String, FigureSpec> figures = new LinkedHashMap<>(experiment.figures());
        change.accept(figures);
        edit(label, old -> old.withFigures(figures));
    }

    /** Gives some of the variants one value of a setting. */
    public void setOn(Collection<String> names, String label, String path, String value) {
        List<Variant> variants = experiment.variants().stream()
                .map(variant -> names.contains(variant.name()) ? variant.with(Map.of(path, value)) : variant)
                .toList();
        edit(label, old -> old.withVariants(variants));
    }

    /** While a drag lasts, all edits make one step. */
    public void setDragging(boolean now) {
        dragging = now;
        dragHasStep = false;
        changes.fire();
    }

    public boolean isDragging() {
        return dragging;
    }

    public void look(Camera camera) {
        experiment = withCamera(experiment, camera);
        changes.fire();
    }

    public Optional<ProbedPoint> probe() {
        return Optional.ofNullable(probe);
    }

    public void probe(@Nullable ProbedPoint point) {
        probe = point;
        changes.fire();
    }

    public Optional<String> undoLabel() {
        return history.nextUndo().map(History.Step::label);
    }

    public Optional<String> redoLabel() {
        return history.nextRedo().map(History.Step::label);
    }

    public void undo() {
        if (undoLabel().isPresent()) {
            History.Step step = history.undo();
            travel(step.after(), step.before());
        }
    }

    public void redo() {
        if (redoLabel().isPresent()) {
            History.Step step = history.redo();
            travel(step.before(), step.after());
        }
    }

    /** The variant that the sheet edits. It is always shown. */
    public Variant variant() {
        return experiment.variant(selected);
    }

    /** The variants that have a viewport, in the experiment's order. */
    public List<String> shown() {
        return shown;
    }

    /** The variants that cannot be added to those shown, since every viewport is taken. */
    public List<String> crowdedOut() {
        return shown.size() < MAX_SHOWN
                ? List.of()
                : experiment.variantNames().stream()
                        .filter(name -> !shown.contains(name))
                        .toList();
    }

    public void select(String name) {
        if (experiment.variantNames().contains(name)) {
            bringIntoView(name);
            selected = name;
            changes.fire();
        }
    }

    /** Gives a variant a viewport or takes it away. The last one stays. */
    public void setShown(String name, boolean visible) {
        if (visible) {
            bringIntoView(name);
        } else if (shown.size() > 1) {
            shown = shown.stream().filter(other -> !other.equals(name)).toList();
        }
        selected = shown.contains(selected) ? selected : shown.get(0);
        changes.fire();
    }

    /** Shows as many of these variants as fit, and no others. */
    public void showOnly(List<String> names) {
        shown = fitting(names);
        selected = shown.contains(selected) ? selected : shown.get(0);
        changes.fire();
    }

    private void bringIntoView(String name) {
        List<String> wanted = new ArrayList<>(shown);
        if (!wanted.contains(name)) {
            if (wanted.size() == MAX_SHOWN) {
                wanted.remove(wanted.get(MAX_SHOWN - 1).equals(selected) ? MAX_SHOWN - 2 : MAX_SHOWN - 1);
            }
            wanted.add(name);
        }
        shown = fitting(wanted);
    }

    private void travel(Experiment from, Experiment to) {
        dragHasStep = false;
        boolean movedCamera = !from.view().camera().equals(to.view().camera());
        experiment = movedCamera ? to : withCamera(to, camera());
        recallVariants();
        changes.fire();
    }

    /** A variant that is new, or newly named, comes into view and is selected. */
    private void become(Experiment next) {
        List<String> before = experiment.variantNames();
        List<String> names = next.variantNames();
        experiment = next;
        shown = fitting(shown);
        for (String name : names) {
            if (!before.contains(name)) {
                bringIntoView(name);
                selected = name;
            }
        }
        shown = shown.isEmpty() ? List.of(names.get(0)) : shown;
        selected = shown.contains(selected) ? selected : shown.get(shown.size() - 1);
    }

    /** As many of these variants as exist and fit, in the experiment's order. */
    private List<String> fitting(List<String> names) {
        return experiment.variantNames().stream()
                .filter(names::contains)
                .limit(MAX_SHOWN)
                .toList();
    }

    /** Takes the probe and the variants in view out of the experiment, which may name some that are gone. */
    private void recallVariants() {
        List<String> named = fitting(view().shown());
        shown = named.isEmpty() ? fitting(experiment.variantNames()) : named;
        String current = view().selected();
        selected = current != null && shown.contains(current) ? current : shown.get(0);
        probe = view().probe();
        experiment = experiment.withView(view().showing(List.of(), null).withProbe(null));
    }

    /** The experiment with the variants in view, as it is saved. They are left out if it would show them anyway. */
    public Experiment asSeen() {
        return experiment.withView(view().showing(
                        shown.equals(fitting(experiment.variantNames())) ? List.of() : shown,
                        selected.equals(shown.get(0)) ? null : selected)
                .withProbe(probe));
    }

    public static boolean sameButForLooking(Experiment one, Experiment other) {
        View seen = other.view();
        return one.withView(one.view()
                        .withCamera(seen.camera())
                        .withStage(seen.stage())
                        .showing(seen.shown(), seen.selected())
                        .withProbe(seen.probe()))
                .equals(other);
    }

    private static Experiment withCamera(Experiment experiment, Camera camera) {
        return experiment.withView(experiment.view().withCamera(camera));
    }
}
