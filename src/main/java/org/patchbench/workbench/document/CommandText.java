package org.patchbench.workbench.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.patchbench.experiment.Experiment;
import org.patchbench.figure.Figure;
import org.patchbench.view.FigureSpec;
import org.patchbench.view.View;

/**
 * A command line for a POSIX shell that does what the window is about to do. It starts from the input that was opened
 * or saved last, and spells out every change since, so nothing has to be saved first.
 */
public final class CommandText {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_./:=,+-]+");
    private static final String ONLY_METHOD = "variants.0.method.";

    private final List<String> words = new ArrayList<>(List.of("patchbench"));

    private CommandText(String command, Start start, Experiment wanted) {
        words.addAll(List.of(command, start.input()));

        Map<String, String> changes = Assignments.between(start.experiment(), wanted);
        changes.keySet().removeIf(path -> !path.matches("(mesh|variants|reference)(\\..*)?"));
        // The short form is applied after the mesh is changed, and may name the variant after a new method.
        boolean single = wanted.variants().size() == 1
                && wanted.mesh() != null
                && (!changes.containsKey(ONLY_METHOD + "type") || changes.containsKey("variants.0.name"));
        changes.forEach((path, value) -> option(
                "--set",
                (single && path.startsWith(ONLY_METHOD) ? path.substring(ONLY_METHOD.length()) : path) + "=" + value));
    }

    public static CommandText of(String command, Document document) {
        return new CommandText(command, document.start(), document.surfaces());
    }

    /** The {@code figure} command for a figure of the open experiment. */
    public static CommandText figure(Document document, FigureSpec spec) {
        CommandText text = of("figure", document);
        Experiment from = document.start().experiment();
        View unprobed = from.view().showing(List.of(), null).withProbe(null);
        Assignments.between(Figure.first(from).spec().standalone(unprobed), spec.standalone(document.view()))
                .forEach((path, value) -> text.option("--with", path + "=" + value));
        return text;
    }

    public CommandText option(String name, String value) {
        words.addAll(value.startsWith("-") ? List.of(name + "=" + value) : List.of(name, value));
        return this;
    }

    public CommandText flag(String name, boolean wanted) {
        if (wanted) {
            words.add(name);
        }
        return this;
    }

    @Override
    public String toString() {
        return words.stream()
                .map(word -> PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
