package org.patchbench.workbench.results;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Menus;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.session.Session;

/** The Study tab: three questions, of which each keeps its form and its answer. */
final class StudyPage extends DrawerPage {
    private static final double SIDE_WIDTH = 350;

    private final Study sweep;
    private final RankingStudy ranking;
    private final List<Study> studies;
    private Study asked;

    StudyPage(Session session) {
        super("Study", session);
        sweep = new SweepStudy(session, updates);
        ranking = new RankingStudy(session, updates);
        studies = List.of(sweep, new TuningStudy(session, updates), ranking);
        asked = sweep;
        HBox questions = Widgets.styled(new HBox(), "questions");
        VBox side = new VBox(questions);
        StackPane answers = Widgets.growing(new StackPane());
        for (Study study : studies) {
            ButtonBase question = Action.of(study.question, () -> ask(study))
                    .checkedIf(() -> asked.equals(study))
                    .button(updates);
            question.setTooltip(null);
            questions.getChildren().add(Widgets.growing(question));
            side.getChildren().add(study.side);
            answers.getChildren().add(study.answer);
            updates.watch(
                    () -> asked.equals(study),
                    shown -> List.of(study.side, study.answer).forEach(part -> Widgets.show(part, shown)));
        }
        MenuButton stored = Menus.button(
                "Stored",
                updates,
                () -> studies.stream().flatMap(this::storedOf).toList());
        MenuButton export = Menus.button("Export", updates, () -> asked.exports());
        export.setId("export-study");
        List.of(stored, export).forEach(menu -> updates.always(() -> Widgets.show(menu, !menu.isDisable())));
        Button run =
                Action.of("Run study", () -> asked.start()).icon(Feather.PLAY).button("Run");
        Node bar = Widgets.row(Widgets.styled(run, "accent"), Widgets.spacer(), stored, export);
        side.getChildren().add(Widgets.styled(bar, "drawer-bar"));
        side.setMinWidth(SIDE_WIDTH);
        side.setMaxWidth(SIDE_WIDTH);
        setContent(new HBox(side, answers));
    }

    private Stream<Action> storedOf(Study study) {
        return study.stored().stream()
                .map(recall -> Action.of(recall.title(), () -> {
                    ask(study);
                    recall.run();
                }));
    }

    private void ask(Study study) {
        asked = study;
        update();
    }

    void rank(List<String> meshes, boolean tune) {
        ask(ranking);
        ranking.rank(meshes, tune);
    }

    /** Shows the project's ranking, or else its sweep. */
    void showStored() {
        Stream.of(ranking, sweep).flatMap(this::storedOf).findFirst().ifPresent(Action::run);
    }
}
