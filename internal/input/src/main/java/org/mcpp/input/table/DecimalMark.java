package org.mcpp.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Numbers;

/** Settles a number such as {@code 1,200}, which has two readings: by the user's word, or by the file's others. */
public final class DecimalMark {
    /** The option that names the decimal mark. */
    public static final String OPTION = "decimal";

    private static final int NUMBERS_ASKED = 1000;

    private final boolean commaIsLikely;
    private final Consumer<Predicate<String>> others;
    private char mark;

    /**
     * Reads the option.
     *
     * @param commaIsLikely whether the file is of a kind in which a point often groups thousands
     * @param others offers the file's numbers to a test, until that says no; it is called only if there is doubt
     */
    public DecimalMark(ReadRequest request, boolean commaIsLikely, Consumer<Predicate<String>> others) {
        this.commaIsLikely = commaIsLikely;
        this.others = others;
        mark = switch (request.options().get(OPTION).orElse("")) {
            case "" -> Numbers.UNKNOWN;
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new InputException("--decimal must be point or comma");
        };
    }

    /** Returns the mark of a cell that has two readings, or asks the user. */
    public char of(Cells cells, Field column) {
        if (mark == Numbers.UNKNOWN) {
            mark = shownByOthers();
        }
        if (mark == Numbers.UNKNOWN && cells.get(column).indexOf(',') < 0 && !commaIsLikely) {
            mark = '.';
        }
        if (mark == Numbers.UNKNOWN) {
            throw cells.error(cells.describe(column) + " may have a decimal mark or a thousands separator, and the "
                    + "other numbers do not settle it; say which mark the file uses with --decimal point or "
                    + "--decimal comma");
        }
        return mark;
    }

    /** Two marks in one file settle nothing. */
    private char shownByOthers() {
        List<Character> shown = new ArrayList<>();
        others.accept(text -> {
            if (Numbers.markOf(text) != Numbers.UNKNOWN) {
                shown.add(Numbers.markOf(text));
            }
            return shown.size() < NUMBERS_ASKED;
        });
        return Set.copyOf(shown).size() == 1 ? shown.get(0) : Numbers.UNKNOWN;
    }
}
