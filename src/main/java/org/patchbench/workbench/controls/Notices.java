package org.patchbench.workbench.controls;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.support.InputException;

/** Plain messages that block nothing. A new one replaces the one of its topic. */
public final class Notices {
    private static final Duration BRIEFLY = Duration.seconds(5);

    private final VBox stack = Widgets.styled(new VBox(), "notices");
    private final VBox toasts = Widgets.styled(new VBox(), "toasts");
    private final Map<String, Node> byTopic = new HashMap<>();

    private Set<String> hidden = Set.of();

    public Notices() {
        stack.setMinSize(0, Region.USE_PREF_SIZE);
        toasts.setMaxSize(620, Region.USE_PREF_SIZE);
        toasts.setPickOnBounds(false);
    }

    /** The notices that stay until they are answered. They get room of their own, so that they cover nothing. */
    public Region node() {
        return stack;
    }

    /** The brief ones, which float over the window. */
    public Region toasts() {
        return toasts;
    }

    /** Confirms that something was done, for a few seconds. */
    public void done(String text) {
        Node notice = post("done", "success", Feather.CHECK_CIRCLE, text);
        PauseTransition wait = new PauseTransition(BRIEFLY);
        wait.setOnFinished(event -> toasts.getChildren().remove(notice));
        wait.play();
    }

    public void inform(String topic, String text, Action... offers) {
        post(topic, "info", Feather.INFO, text, offers);
    }

    public void problem(String topic, String text, Action... offers) {
        post(topic, "problem", Feather.ALERT_TRIANGLE, text, offers);
    }

    /** Reports a failure: bad input as its message, and a fault of the program with details to copy. */
    public void failure(Throwable failure) {
        if (failure instanceof InputException || failure instanceof OutOfMemoryError) {
            problem("failure", explain(failure));
            return;
        }
        StringWriter details = new StringWriter();
        failure.printStackTrace(new PrintWriter(details));
        Action copy = Action.of("Copy details", "For a bug report.", () -> Widgets.copy(details.toString()));
        problem("fault", explain(failure), copy);
    }

    public static String explain(Throwable failure) {
        if (failure instanceof InputException input) {
            return Widgets.sentence(input.getMessage());
        }
        return failure instanceof OutOfMemoryError
                ? "Out of memory. Lower the resolution, the size or View ▸ Detail, or start Patchbench with more memory."
                : "This is a fault in Patchbench, not in your input: " + failure;
    }

    /** Keeps the notices of some topics out of sight, or brings them back. */
    public void hide(Set<String> topics) {
        hidden = topics;
        byTopic.forEach((topic, notice) -> Widgets.show(notice, !topics.contains(topic)));
    }

    public void dismiss(String topic) {
        Node notice = byTopic.remove(topic);
        List.of(stack, toasts).forEach(place -> place.getChildren().remove(notice));
    }

    private Node post(String topic, String level, Feather icon, String text, Action... offers) {
        dismiss(topic);
        HBox notice = Widgets.styled(
                Widgets.row(Widgets.icon(icon), Widgets.growing(Widgets.paragraph(text, "notice-text"))),
                "notice",
                level);
        notice.setId("notice-" + topic);
        for (Action offer : offers) {
            Button button = offer.button();
            button.setId("offer-" + offer.id());
            notice.getChildren().add(button);
        }
        notice.getChildren().add(Action.of("Dismiss", () -> dismiss(topic)).iconButton(Feather.X));
        byTopic.put(topic, notice);
        Widgets.show(notice, !hidden.contains(topic));
        (topic.equals("done") ? toasts : stack).getChildren().add(notice);
        return notice;
    }
}
