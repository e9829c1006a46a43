package org.patchbench.workbench.controls;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.patchbench.support.InputException;

/** Shows one dialog at a time over the window's content, which is disabled meanwhile. Escape closes it. */
public final class Dialogs {
    private final StackPane layer = Widgets.styled(new StackPane(), "scrim");
    private Runnable onClose = () -> {};
    private @Nullable Node focusBefore;

    public Dialogs() {
        layer.setVisible(false);
        // A menu button keeps Escape to itself even while its menu is shut.
        layer.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE
                    && event.getTarget() instanceof MenuButton button
                    && !button.isShowing()) {
                close();
            }
        });
        layer.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
                event.consume();
            }
        });
    }

    public Node node() {
        return layer;
    }

    public boolean isOpen() {
        return layer.isVisible();
    }

    /** Asks a question. Each answer closes the dialog, and the last is the default. */
    public void ask(String title, String question, Action... answers) {
        Label text = Widgets.paragraph(question);
        text.setPrefWidth(420);
        Stream<Button> buttons = Stream.concat(
                Stream.of(closeButton("Cancel")), Arrays.stream(answers).map(this::answerButton));
        show(title, text, buttons.toArray(Node[]::new));
    }

    /** Asks for a name. If {@code use} refuses it, the reason is shown and the dialog stays. */
    public void askName(String title, String initial, Consumer<String> use) {
        TextField field = new TextField(initial);
        field.setId("name");
        field.setPrefColumnCount(28);
        Label reason = Widgets.paragraph("", "reason");
        reason.setPrefWidth(340);
        Action accept = Action.of("OK", () -> {
            try {
                if (field.getText().isBlank()) {
                    throw new InputException("type a name");
                }
                use.accept(field.getText().strip());
                close();
            } catch (InputException refused) {
                reason.setText(Widgets.sentence(refused.getMessage()));
            }
        });
        field.setOnAction(event -> accept.run());
        show(title, new VBox(6, field, reason), closeButton("Cancel"), accept.button());
        field.requestFocus();
        field.selectAll();
    }

    /** Shows content over a row of buttons, of which the last is the default. */
    public void show(String title, Region content, Node... buttons) {
        close();
        HBox bar = Widgets.row(Widgets.spacer());
        bar.getChildren().addAll(buttons);
        VBox card =
                Widgets.styled(new VBox(Widgets.label(title, "dialog-title"), Widgets.growing(content), bar), "dialog");
        card.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        card.setMinSize(0, 0);
        focusBefore = layer.getScene().getFocusOwner();
        layer.getChildren().setAll(card);
        layer.setVisible(true);
        Widgets.styled(buttons[buttons.length - 1], "accent").requestFocus();
    }

    /** Runs once, when the dialog that is open closes. */
    public void whenClosed(Runnable cleanUp) {
        onClose = cleanUp;
    }

    public Button closeButton(String title) {
        return answerButton(Action.of(title, () -> {}));
    }

    /** A button that closes the dialog and then acts. */
    private Button answerButton(Action action) {
        Button button = action.button();
        button.setId("answer-" + action.id());
        button.setTooltip(null);
        button.setOnAction(event -> {
            close();
            action.run();
        });
        return button;
    }

    public void close() {
        Runnable cleanUp = onClose;
        onClose = () -> {};
        cleanUp.run();
        layer.setVisible(false);
        layer.getChildren().clear();
        if (focusBefore != null) {
            focusBefore.requestFocus();
            focusBefore = null;
        }
    }
}
