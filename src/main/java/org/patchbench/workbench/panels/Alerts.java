package org.patchbench.workbench.panels;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.experiment.Advice;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Outcome;
import org.patchbench.experiment.Reference;
import org.patchbench.method.fair.Fair;
import org.patchbench.support.Warning;
import org.patchbench.support.Words;
import org.patchbench.workbench.actions.Actions;
import org.patchbench.workbench.actions.SourceActions;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.frame.Frame;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.session.Session;

/** Turns what the frames report into notices, with the remedy on a button where there is one. */
public final class Alerts {
    private final Session session;
    private final SourceActions sources;
    private final Action showReport;
    private final Action addFair;
    private final Action showFolds;
    private List<Outcome> doubtful = List.of();

    public Alerts(Session session, Actions actions, Runnable showReport) {
        this.session = session;
        sources = actions.sources();
        addFair = actions.variants().addFair;
        showFolds = Action.of("Show folds", "Marks them, and flies to the first.", () -> {
            session.document.editView("Show folds", view -> view.withOverlay("folds", true));
            actions.inspection().nextFold.run();
        });

        this.showReport = Action.of("Show report", () -> {
            session.notices.dismiss("mesh");
            showReport.run();
        });
    }

    public void install() {
        Set<String> ofProject = Set.of("folds", "mesh", "surface", "renderer");
        session.changes.watch(session::isWorking, working -> session.notices.hide(working ? Set.of() : ofProject));
        session.changes.watch(() -> List.of(session.document.generation(), problems()), any -> showProblems());
        session.changes.watch(() -> List.of(session.document.generation(), meshWarnings()), any -> showMeshWarnings());
        session.changes.watch(this::defectsToTell, any -> showDefects());
    }

    /** It changes only when there is news, so a dismissed notice does not come back with each step of a slider. */
    private List<Object> defectsToTell() {
        if (session.frame().filter(Frame::draft).isEmpty()) {
            doubtful = session.panels().stream()
                    .map(Panel::outcome)
                    .filter(outcome -> isUnsound(outcome) || isRoundedOff(outcome))
                    .toList();
        }
        return List.of(
                session.document.generation(),
                doubtful.stream()
                        .map(outcome -> outcome.variant().name()
                                + (isUnsound(outcome)
                                        ? outcome.warnings().get(0).message()
                                        : ""))
                        .toList(),
                hasFair());
    }

    private static boolean isUnsound(Outcome outcome) {
        return outcome.warnings().stream().anyMatch(Advice::isDefect);
    }

    /** A machined part without its creases is mended into a smooth surface that nobody wants. */
    private static boolean isRoundedOff(Outcome outcome) {
        return outcome.surface().mendedFaces().findAny().isPresent()
                && Advice.creaseAngle(outcome).isPresent();
    }

    private Action mend(List<String> variants) {
        return Action.of(
                "Mend folds",
                "Changes the surface round its folds until they are gone.",
                () -> session.document.setOn(variants, "Mend folds", Advice.MEND, "true"));
    }

    private boolean hasFair() {
        return session.document.experiment().variants().stream().anyMatch(variant -> variant.method() instanceof Fair);
    }

    /** A project that has a fair variant has taken that advice, and the report still tells of the folds. */
    private void showDefects() {
        Optional<Integer> angle = doubtful.stream()
                .flatMap(outcome -> Advice.creaseAngle(outcome).stream())
                .findFirst();
        List<Outcome> news = doubtful.stream()
                .filter(outcome -> !hasFair() || !Advice.suggestsFair(outcome) || Advice.suggestsMending(outcome))
                .toList();
        if (news.isEmpty()) {
            session.notices.dismiss("folds");
            return;
        }
        List<Action> offers = new ArrayList<>();
        angle.map(sources::keepCreases).ifPresent(offers::add);
        if (news.stream().noneMatch(Alerts::isUnsound)) {
            String text = "The mesh looks machined, and its edges were rounded.";
            session.notices.inform("folds", text, offers.toArray(Action[]::new));
            return;
        }
        news = news.stream().filter(Alerts::isUnsound).toList();
        boolean folds = news.get(0).warnings().get(0).kind().equals(Advice.FOLD);
        List<String> unmended = news.stream()
                .filter(Advice::suggestsMending)
                .map(outcome -> outcome.variant().name())
                .toList();
        if (!unmended.isEmpty()) {
            offers.add(mend(unmended));
        } else if (news.stream().anyMatch(Advice::suggestsFair)) {
            offers.add(addFair);
        }
        offers.add(folds ? showFolds : showReport);
        String subject = Words.quoted(news.get(0).variant().name())
                + (news.size() == 1 ? "" : " and " + (news.size() - 1) + " more");
        String text = (folds ? "Folds in " : "Bulges in ")
                + subject
                + (angle.isPresent() ? ". The mesh looks machined." : ".");
        session.notices.inform("folds", text, offers.toArray(Action[]::new));
    }

    private List<String> problems() {
        return session.frame().map(Frame::problems).orElse(List.of());
    }

    private List<Warning> meshWarnings() {
        Stream<Warning> ofMesh = session.mesh().stream().flatMap(mesh -> mesh.warnings().stream());
        return Stream.concat(session.document.openingWarnings().stream(), ofMesh)
                .toList();
    }

    private void showProblems() {
        List<String> problems = problems();
        if (problems.isEmpty()) {
            session.notices.dismiss("surface");
            return;
        }
        Experiment experiment = session.document.experiment();
        List<Action> offers = new ArrayList<>();
        if (sources.lacksWithheldMesh() || isMissing(Optional.ofNullable(experiment.mesh()))) {
            offers.add(sources.relink);
        } else if (isMissing(Optional.ofNullable(experiment.reference()).flatMap(Reference::mesh))) {
            offers.add(sources.relinkReference);
        } else if (problems.stream().anyMatch(problem -> problem.contains("\"prepare\""))) {
            offers.add(sources.splitIntoQuads);
        }
        String text = problems.stream().map(Widgets::sentence).collect(Collectors.joining("\n"));
        session.notices.problem("surface", text, offers.toArray(Action[]::new));
    }

    private static boolean isMissing(Optional<MeshSpec> mesh) {
        return mesh.flatMap(MeshSpec::path).filter(file -> !Files.exists(file)).isPresent();
    }

    private void showMeshWarnings() {
        List<Warning> warnings = meshWarnings();
        if (warnings.isEmpty()) {
            session.notices.dismiss("mesh");
            return;
        }
        String more = warnings.size() == 1 ? "" : " The report has " + (warnings.size() - 1) + " more.";
        session.notices.inform("mesh", Widgets.sentence(warnings.get(0).describe()) + more, showReport);
    }
}
