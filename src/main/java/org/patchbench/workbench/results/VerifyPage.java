package org.patchbench.workbench.results;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Results;
import org.patchbench.experiment.study.Recording;
import org.patchbench.experiment.study.Verification;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.session.Session;

/** Records the results in the project, and checks a rerun against them. */
final class VerifyPage extends DrawerPage {
    private final Label state = Widgets.label("", "muted");
    private final VBox findings = new VBox(4);
    private final List<Node> lines = findings.getChildren();

    VerifyPage(Session session) {
        super("Verify", session);
        findings.setId("findings");
        Action verify = Action.of(
                        "Verify",
                        "Reruns every variant and study, and compares it with the recorded results.",
                        this::verify)
                .when(() -> document.experiment().results() != null);
        Action record = Action.of(
                "Record results",
                "Keeps the present measurements and a few points of each surface in the project.",
                this::record);
        Node bar = Widgets.row(verify.button(session.changes), record.button(), state);
        setContent(Widgets.scrolling(Widgets.styled(new VBox(bar, findings), "report")));
        session.changes.watch(() -> List.of(document.generation(), document.surfaces()), any -> lines.clear());
    }

    @Override
    void update() {
        Results results = document.experiment().results();
        if (results == null) {
            state.setText("Recorded results let anyone check that the project still gives the same surfaces.");
            return;
        }
        String variants = Widgets.count(results.variants().size(), "variant", "variants");
        String studies =
                Widgets.count(results.sweeps().size() + results.rankings().size(), "study", "studies");
        state.setText(
                "Version " + results.version() + " recorded the results of " + variants + " and " + studies + ".");
    }

    private void record() {
        Experiment experiment = document.experiment();
        session.runOnDocument("Recording", job -> Recording.of(new Pipeline(), experiment, job), results -> {
            lines.clear();
            document.edit("Record results", now -> now.withResults(results));
        });
    }

    private void verify() {
        Experiment experiment = document.experiment();
        Experiment surfaces = document.surfaces();
        session.runOnDocument(
                "Verifying", job -> Verification.of(new Pipeline(), experiment, List.of(), job), verification -> {
                    if (surfaces.equals(document.surfaces())) {
                        show(verification);
                    }
                });
    }

    private void show(Verification verification) {
        String line = verification.describe();
        String verdict = Character.toUpperCase(line.charAt(0)) + line.substring(1) + ".";
        lines.clear();
        lines.add(Widgets.paragraph(verdict, "subject", verification.passed() ? "success" : "danger"));
        verification.differences().forEach(difference -> lines.add(Widgets.paragraph(difference.describe())));
        verification.notes().forEach(note -> lines.add(Widgets.paragraph(Widgets.sentence(note), "muted")));
    }
}
