package org.patchbench.measure.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.patchbench.measure.table.Table.Cell;

class TableTest {
    private static final Table TABLE = new Table(
            List.of("name", "error"),
            List.of(
                    List.of(Cell.of("=SUM(A1,\"x\")"), Cell.of(-1.0 / 3)),
                    List.of(Cell.of("[β] 5% \\a_b"), new Cell(Cell.of(2.5e-7).text(), 2.5e-7, Table.Mark.BEST)),
                    List.of(Cell.of("'two\nlines"), Cell.of(Double.NaN))));

    @Test
    void textIsAligned() {
        assertEquals("""
                name              error
                =SUM(A1,"x")   -0.33333
                [β] 5% \\a_b      2.5e-7*
                'two lines
                """, TABLE.toText());
    }

    @Test
    void csvHoldsNoFormulaAndReadsBack() {
        String csv = TABLE.toCsv();
        assertTrue(csv.startsWith("name,error\n\"'=SUM(A1,\"\"x\"\")\",-0.3333333333333333\n"), csv);
        List<List<String>> records = Csv.parse(csv + "cut,off");
        assertEquals(4, records.size());
        assertEquals("=SUM(A1,\"x\")", records.get(1).get(0));
        assertEquals(List.of("'two\nlines", ""), records.get(3));
    }

    @Test
    void latexHoldsNoCommandOfTheUser() {
        assertTrue(
                TABLE.toLatex()
                        .contains(
                                "{[}$\\beta$] 5\\% \\textbackslash{}a\\_b & {\\boldmath$2.5 \\times 10^{-7}$} \\\\\n"),
                TABLE.toLatex());
    }

    @Test
    void latexNamesSymbolsAndSpellsOutWhatItCannotSet() {
        assertEquals("$\\leq$ x\\textsuperscript{2} é {[}U+4E2D]", Latex.cell(Table.Cell.of("≤ x² é 中")));
    }
}
