package org.mcpp.layer;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.input.table.Cells;

/** What the values of a one-way field mean: by the user's word, or by the codes that are in common use. */
final class OneWayCodes {
    static final String OPTION = "oneway-codes";

    private static final int MOST_CODES = 30;
    private static final Map<String, Passage> WORDS = new HashMap<>();

    /** Where traffic may go, seen along the line. */
    enum Passage {
        BOTH,
        FORWARD,
        BACKWARD,
        CLOSED;

        boolean isOneWay() {
            return this == FORWARD || this == BACKWARD;
        }
    }

    static {
        learn(
                Passage.FORWARD,
                "ft forward fwd with positive + +1 oneway 1way fromto indirection sensdirect direct "
                        + "ja oui si s\u00ed");
        learn(
                Passage.BACKWARD,
                "-1 -1.0 -1,0 \u22121 tf backward backwards reverse reversed against negative tofrom "
                        + "opposite inoppositedirection sensinverse inverse");
        learn(
                Passage.BOTH,
                "b both bothways bothdirections two twoway 2way tw bidirectional bidir alternating none nan "
                        + "unknown doublesens double notoneway nein nee non");
        learn(Passage.CLOSED, "nv closed reversible");
    }

    private final Map<String, Passage> meanings = new HashMap<>();
    private String doubt = "";
    private String caveat = "";

    private OneWayCodes() {}

    private static void learn(Passage passage, String words) {
        for (String word : words.split(" ", -1)) {
            WORDS.put(word, passage);
        }
    }

    /** Reads {@code --oneway-codes}, if it is given. */
    static Optional<OneWayCodes> given(Options options) {
        OneWayCodes codes = new OneWayCodes();
        for (String list : options.all(OPTION)) {
            for (String pair : list.split(",", -1)) {
                int equals = pair.lastIndexOf('=');
                String meaning = codeOf(pair.substring(equals + 1));
                Passage passage = meaning.equals("twoway") ? Passage.BOTH : null;
                for (Passage known : Passage.values()) {
                    passage = known.name().equalsIgnoreCase(meaning) ? known : passage;
                }
                if (equals < 0 || passage == null) {
                    throw new InputException(("--oneway-codes %s: give each value with forward, backward, both or "
                                    + "closed, as in FT=forward,TF=backward")
                            .formatted(list));
                }
                codes.meanings.put(codeOf(pair.substring(0, equals)), passage);
            }
        }
        return codes.meanings.isEmpty() ? Optional.empty() : Optional.of(codes);
    }

    /**
     * Reads a field's values together, since a letter such as T means what the others let it mean.
     *
     * @param lettered whether F and T may speak of a line's direction, and not just be false and true
     */
    static OneWayCodes guess(FieldValues field, int rowCount, boolean lettered) {
        OneWayCodes codes = new OneWayCodes();
        Map<String, Integer> values = field.tally();
        Map<String, Integer> counts = new HashMap<>();
        int blanks = rowCount;
        for (Map.Entry<String, Integer> value : values.entrySet()) {
            String code = codeOf(value.getKey());
            counts.merge(code, value.getValue(), Integer::sum);
            blanks -= value.getValue();
            Optional<Boolean> flag = Cells.yesOrNo(code);
            Passage passage = flag.isEmpty() ? WORDS.get(code) : flag.get() ? Passage.FORWARD : Passage.BOTH;
            if (passage != null) {
                codes.meanings.put(code, passage);
            }
        }
        codes.readLetters(counts, blanks, lettered && (values.containsKey("F") || values.containsKey("T")));
        codes.readN(counts, blanks);
        return codes;
    }

    private void readLetters(Map<String, Integer> counts, int blanks, boolean capitals) {
        boolean from = counts.containsKey("f");
        boolean to = counts.containsKey("t");
        if (counts.containsKey("w") && counts.containsKey("a")) {
            // With, against and two-way, as in New York City's centrelines.
            meanings.putAll(Map.of("w", Passage.FORWARD, "a", Passage.BACKWARD, "t", Passage.BOTH));
        } else if (counts.containsKey("b") && (to || (from && blanks == 0))) {
            meanings.putAll(Map.of("f", Passage.FORWARD, "t", Passage.BACKWARD));
        } else if (counts.containsKey("b") && from) {
            doubt = "B may mean both ways or backward; give --oneway-codes F=forward or F=forward,B=backward";
        } else if (capitals && (to || blanks > 0)) {
            doubt = "F and T may be false and true, or the ends that traffic leaves from; give --oneway-codes "
                    + "T=forward for the first, or --oneway-codes F=forward,T=backward for the second";
        }
    }

    /** Beside FT and TF, or B, F and T, Esri's N means no travel. Many towns mean by it "not one-way". */
    private void readN(Map<String, Integer> counts, int blanks) {
        boolean esri = counts.containsKey("ft") || counts.containsKey("tf") || counts.containsKey("b");
        int twoWay = blanks + counts.getOrDefault("b", 0);
        if (esri && counts.containsKey("n") && counts.getOrDefault("n", 0) <= twoWay) {
            meanings.put("n", Passage.CLOSED);
            caveat = "N is read as closed to traffic, as Esri defines it";
        }
    }

    private static String codeOf(String value) {
        String code = value.strip().toLowerCase(Locale.ROOT);
        for (int i = code.length() - 1; i > 0; i--) {
            if (" _-".indexOf(code.charAt(i)) >= 0) {
                code = code.substring(0, i) + code.substring(i + 1);
            }
        }
        return code.endsWith(".0") ? code.substring(0, code.length() - 2) : code;
    }

    /** Returns what a value means, or null if that is not known. A blank is two-way. */
    @Nullable
    Passage find(String value) {
        return meanings.getOrDefault(codeOf(value), Cells.isBlank(value) ? Passage.BOTH : null);
    }

    /** Tells whether every value of a field has one meaning. */
    boolean explains(FieldValues field) {
        Set<String> values = field.tally().keySet();
        boolean known = doubt.isEmpty() && values.size() <= MOST_CODES;
        for (String value : values) {
            known &= find(value) != null;
        }
        return known;
    }

    /** Tells whether some value of a field has a meaning. */
    boolean finds(Passage passage, FieldValues field) {
        for (String value : field.tally().keySet()) {
            if (find(value) == passage) {
                return true;
            }
        }
        return false;
    }

    /** Returns why no reading is safe and what settles it, or the empty string. */
    String doubt() {
        return doubt;
    }

    /** Returns what was assumed, for a warning, or the empty string. */
    String caveat() {
        return caveat;
    }
}
