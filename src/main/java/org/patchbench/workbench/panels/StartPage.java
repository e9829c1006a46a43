package org.patchbench.workbench.panels;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.experiment.Examples;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Pipeline;
import org.patchbench.figure.raster.Renderer;
import org.patchbench.support.Job;
import org.patchbench.view.Subject;
import org.patchbench.workbench.actions.Actions;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.JobTask;
import org.patchbench.workbench.controls.Menus;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.session.Session;

/** The examples as thumbnails, grouped by their methods, and the recent files. Nothing is read or drawn until the page is first shown. */
public final class StartPage extends VBox {
    private static final int WIDTH = 184;
    private static final int HEIGHT = 124;

    private final Session session;
    private final Actions actions;
    private final VBox groups = new VBox(12);
    private final Map<String, FlowPane> cardsByGroup = new HashMap<>();
    private final List<Card> cards = new ArrayList<>();
    private boolean read;
    private final ExecutorService artist = JobTask.thread("thumbnails");
    private final Set<Card> unfinished = ConcurrentHashMap.newKeySet();
    private volatile boolean wanted;

    /** One example. Its picture arrives later. */
    private record Card(Experiment experiment, ImageView picture, Button button) {}

    public StartPage(Session session, Actions actions) {
        this.session = session;
        this.actions = actions;
        getStyleClass().add("start-page");
        Node back = Action.of("Back to the project", () -> session.showStartPage(false))
                .icon(Feather.ARROW_LEFT)
                .button();
        FlowPane recent = Widgets.styled(new FlowPane(), "recent");
        Node recentHeading = Widgets.label("Recent", "heading");
        String motto = "A coarse mesh goes in, and a smooth surface through its vertices comes out.";
        Node header = Widgets.row(
                new VBox(2, Widgets.label("Patchbench", "page-title"), Widgets.label(motto, "muted")),
                Widgets.spacer(),
                back,
                Menus.button("New from a shape", session.changes, actions.files()::shapes),
                Widgets.styled(actions.files().open.button(), "accent"));
        VBox page = Widgets.styled(new VBox(header, recentHeading, recent, groups), "page");
        getChildren().add(Widgets.scrolling(page));
        setOnKeyPressed(Widgets.onEscape(() -> session.showStartPage(false)));
        session.changes.watch(() -> session.preferences.get().recent(), files -> {
            recent.getChildren()
                    .setAll(actions.files().recent().stream()
                            .map(StartPage::link)
                            .toList());
            List.of(recentHeading, recent).forEach(node -> Widgets.show(node, !files.isEmpty()));
        });
        session.changes.watch(session::isOnStartPage, shown -> {
            wanted = shown;
            if (shown) {
                fill();
            }
        });
    }

    /** Whether every thumbnail is drawn. */
    public boolean isIdle() {
        return !cards.isEmpty() && unfinished.isEmpty();
    }

    public void close() {
        wanted = false;
    }

    private static Node link(Action open) {
        Hyperlink link = open.link();
        link.setText(new File(open.title()).getName());
        return link;
    }

    private void fill() {
        if (!read) {
            read = true;
            artist.execute(() -> {
                Map<String, Experiment> examples = new LinkedHashMap<>();
                Examples.names()
                        .forEach(name -> examples.put(name, Examples.open(name).experiment()));
                Platform.runLater(() -> {
                    examples.forEach(this::add);
                    fill();
                });
            });
        } else if (!cards.isEmpty()) {
            groups.getChildren().stream()
                    .flatMap(group -> cards.stream().filter(card -> group.equals(card.button.getParent())))
                    .forEach(card -> artist.execute(() -> draw(card)));
            if (wanted) {
                Platform.runLater(cards.get(0).button::requestFocus);
            }
        }
    }

    private void add(String name, Experiment example) {
        Card card = new Card(example, new ImageView(), Widgets.styled(new Button(), "example"));
        Label title = Widgets.paragraph(example.title(), "card-title");
        card.picture.setFitWidth(WIDTH);
        card.picture.setFitHeight(HEIGHT);
        title.setMinHeight(34);
        title.setPrefSize(WIDTH, 34);
        title.setAlignment(Pos.TOP_CENTER);
        String id = "example-" + name.replaceFirst("\\.json$", "");
        Widgets.identify(card.button, id, example.title(), example.title() + "\n\n" + example.description());
        card.button.setGraphic(new VBox(6, new StackPane(card.picture), title));
        card.button.setOnAction(event -> actions.opening().openExample(name));
        unfinished.add(card);
        cards.add(card);
        cardsByGroup
                .computeIfAbsent(Examples.groupOf(example), heading -> {
                    FlowPane group = Widgets.styled(new FlowPane(), "cards");
                    groups.getChildren().addAll(Widgets.label(heading, "heading"), group);
                    return group;
                })
                .getChildren()
                .add(card.button);
    }

    /** On one thread, and only while the page is in front, so that an example that is opened gets the machine. */
    private void draw(Card card) {
        if (!wanted || !unfinished.contains(card)) {
            return;
        }
        Job job = Job.onThreads(1).cancelledWhen(() -> !wanted);
        try {
            Experiment experiment = card.experiment;
            List<String> names = experiment.variantNames();
            Subject subject = new Pipeline().subject(experiment, names.get(names.size() - 1), job);
            Image image = Widgets.image(
                    Renderer.image(subject, experiment.view(), experiment.upAxis(), 2 * WIDTH, 2 * HEIGHT, job));
            Platform.runLater(() -> {
                card.picture.setImage(image);
                unfinished.remove(card);
            });
        } catch (CancellationException left) {
            // It is drawn when the page is next shown.
        } catch (RuntimeException failure) {
            unfinished.remove(card);
            Platform.runLater(() -> session.notices.failure(failure));
        }
    }
}
