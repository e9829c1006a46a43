package org.patchbench.workbench.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Project;
import org.patchbench.experiment.Variant;
import org.patchbench.method.nielson.Nielson;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.view.Camera;
import org.patchbench.workbench.controls.Signal;

class DocumentTest {
    private static final String PROJECT = """
            {'format': 1, 'mesh': {'shape': 'cube'},
             'variants': [{'name': 'a'}, {'name': 'b'}, {'name': 'c'}, {'name': 'd'}, {'name': 'e'}],
             'reference': {'variant': 'b'},
             'view': {'colouring': {'type': 'distance', 'to': 'b'}},
             'figures': {'grid': {'variants': ['a', 'b']}, 'list': {'panels': [{'variant': 'b'}, {'variant': 'c'}]}},
             'sweeps': {'degree': {'variants': ['b']}},
             'results': {'version': '1', 'variants': {'b': {'metrics': {}, 'probes': []}}}}
            """;

    private final Document document = new Document(new Signal());

    @BeforeEach
    void open() {
        document.open(new Start(Project.parse(PROJECT, Path.of("")), "", null));
    }

    @Test
    void renamingReachesEveryPlaceThatNamesAVariant() {
        assertEquals(
                Project.parse(PROJECT.replace("'b'", "'new'"), Path.of("")).experiment(),
                VariantEdits.renamed(document.experiment(), "b", "new"));
    }

    @Test
    void removingLeavesNoMentionOfAVariant() {
        Experiment rest = VariantEdits.removed(document.experiment(), "b");
        assertFalse(Project.of(rest).toJson().contains("\"b\""));
        assertEquals(List.of("a", "c", "d", "e"), rest.variantNames());
    }

    @Test
    void theSelectedVariantIsAlwaysAmongAtMostFourInView() {
        document.select("e");
        assertEquals(List.of("a", "b", "c", "e"), document.shown());
        document.edit("Remove", experiment -> VariantEdits.removed(experiment, "e"));
        assertEquals("c", document.variant().name());
        document.undo();
        assertEquals("e", document.variant().name());
        List.of("a", "b", "c", "e").forEach(name -> document.setShown(name, false));
        assertEquals(List.of("e"), document.shown());
    }

    @Test
    void undoKeepsTheCameraAndARefusedEditLeavesNoStep() {
        document.edit("Title", experiment -> experiment.withTitle("changed"));
        Camera turned = Camera.DEFAULT.turnedTo(5, 5);
        document.look(turned);
        assertThrows(
                InputException.class,
                () -> document.editVariant("Degree", variant -> variant.with(Map.of("basis.degree", "-1"))));
        document.undo();
        assertEquals(turned, document.camera());
        assertFalse(document.isModified());
        assertEquals(Optional.empty(), document.undoLabel());
    }

    @Test
    void anEditDuringASaveStaysUnsaved(@TempDir Path folder) {
        Experiment written = document.experiment();
        document.edit("Title", experiment -> experiment.withTitle("later"));
        document.markSaved(written, Project.of(written).save(folder.resolve("study.json")));
        assertTrue(document.isModified());
        assertEquals("later", document.experiment().title());
    }

    @Test
    void aLabelGivesWhatDiffersAndItsNameDoesNotSay() {
        Variant plain = Variant.of(Nielson.defaults()).with(Map.of("basis.family", "trigonometric"));
        Variant other = plain.with(Map.of("basis.beta", "pi/2", "blend", "quadratic"));
        assertEquals("β = pi/2 · blend = quadratic", Differences.of(other, List.of(plain, other)));
        assertEquals("blend = quadratic", Differences.of(other.withName("trig, β = π/2"), List.of(plain, other)));
        assertEquals("", Differences.of(other, List.of(other)));
    }

    @Test
    void damagedPreferencesGiveTheDefaults(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("preferences.json"), "{\"dark\": tr");
        assertEquals(Settings.defaults(Preferences.class), Preferences.load(folder));
    }

    @Test
    void theVariantsInViewComeBackFromAProjectAndWithUndoAndAreNoEdit() {
        document.select("e");
        document.setShown("a", false);
        document.editView("Change stage", view -> view.withStage("curves"));
        assertFalse(document.isModified());
        Document reopened = new Document(new Signal());
        reopened.open(new Start(Project.parse(Project.of(document.asSeen()).toJson(), Path.of("")), "", null));
        document.edit("Remove variant", experiment -> VariantEdits.removed(experiment, "c"));
        document.showOnly(List.of("a"));
        document.undo();
        for (Document back : List.of(reopened, document)) {
            assertEquals(List.of("b", "c", "e"), back.shown());
            assertEquals("e", back.variant().name());
        }
    }
}
