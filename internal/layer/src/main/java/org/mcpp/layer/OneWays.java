package org.mcpp.layer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.input.table.Cells;
import org.mcpp.layer.OneWayCodes.Passage;

/** Finds the field that marks one-way streets, and warns of any that looks like one and is not used. */
final class OneWays {
    /** Names that just as often stand for a compass point or a volume of traffic. */
    private static final Set<String> VAGUE_NAMES = Set.of("direction", "dir", "flow", "sens", "sentido", "richtung");

    private static final int FEW_VALUES = 6;

    private final Roles roles;
    private final Layer layer;
    private final boolean givenCodes;
    private final Map<FieldValues, OneWayCodes> guesses = new HashMap<>();
    private final Map<String, Passage> passages = new HashMap<>();
    private @Nullable OneWayCodes codes;

    /** Settles the role {@link Column#ONEWAY}. A layer whose tags speak for themselves has no further suspects. */
    OneWays(Roles roles, boolean tagged) {
        this.roles = roles;
        layer = roles.layer;
        codes = OneWayCodes.given(layer.request.options()).orElse(null);
        givenCodes = codes != null;
        boolean free = !roles.isGiven(Column.ONEWAY) && !roles.dialect.roles().containsKey(Column.ONEWAY);
        if (free) {
            choose(tagged);
        }
        if (roles.has(Column.ONEWAY)) {
            checkCodes(roles.field(Column.ONEWAY));
        } else if (givenCodes) {
            throw layer.request.error("no field holds the values of --oneway-codes; name it with --field oneway=NAME."
                    + " The fields are: " + roles.listFields());
        }
        if (free && !tagged && roles.dialect == Dialect.PLAIN) {
            warnOfSuspects();
        }
    }

    private OneWayCodes codesOf(FieldValues field) {
        return codes != null && givenCodes
                ? codes
                : guesses.computeIfAbsent(
                        field, key -> OneWayCodes.guess(field, layer.rowCount(), !layer.lines.isEmpty()));
    }

    private boolean marksOneWays(FieldValues field) {
        return codesOf(field).finds(Passage.FORWARD, field) || codesOf(field).finds(Passage.BACKWARD, field);
    }

    private void choose(boolean tagged) {
        List<FieldValues> named = new ArrayList<>(roles.candidates(Column.ONEWAY));
        for (FieldValues field : layer.fields()) {
            if (!tagged
                    && !named.contains(field)
                    && !roles.plays(field)
                    && (hasUnmistakableValues(field) || hasUnmistakableName(field))) {
                named.add(field);
            }
        }
        FieldValues best = null;
        for (FieldValues field : named) {
            if (isUsable(field, tagged) && (best == null || improves(field, best))) {
                best = field;
            }
        }
        if (best != null) {
            roles.assign(Column.ONEWAY, best);
        }
    }

    private static boolean hasUnmistakableName(FieldValues field) {
        return field.key().contains("oneway")
                && !field.name().contains(":")
                && field.tally().size() <= FEW_VALUES;
    }

    private static boolean hasUnmistakableValues(FieldValues field) {
        Set<String> values = field.tally().keySet();
        return values.contains("FT") && values.contains("TF");
    }

    /** A field whose name leaves no doubt is taken whatever it holds, so that strange values are asked about. */
    private boolean isUsable(FieldValues field, boolean tagged) {
        if (Column.ONEWAY.isOwnName(field.name()) || (!tagged && field.key().contains("oneway"))) {
            return true;
        }
        if (tagged || givenCodes) {
            return !tagged && (marksOneWays(field) || codesOf(field).finds(Passage.CLOSED, field));
        }
        return codesOf(field).explains(field) && marksOneWays(field) && !isVagueAndAllOneWay(field);
    }

    /** A direction of 1 or -1 on every row may only say how each line was drawn. */
    private boolean isVagueAndAllOneWay(FieldValues field) {
        return VAGUE_NAMES.contains(field.key())
                && field.count() == layer.rowCount()
                && !hasUnmistakableValues(field)
                && !codesOf(field).finds(Passage.BOTH, field);
    }

    /** A yes-or-no field often has a fellow that also says which way. */
    private boolean improves(FieldValues field, FieldValues best) {
        if (!givenCodes && !codesOf(field).explains(field)) {
            return false;
        }
        if (best.count() == 0
                || (givenCodes ? !marksOneWays(best) : !codesOf(best).explains(best))) {
            return marksOneWays(field);
        }
        return codesOf(field).finds(Passage.BACKWARD, field)
                && !codesOf(best).finds(Passage.BACKWARD, best)
                && markSameRows(field, best);
    }

    private boolean markSameRows(FieldValues field, FieldValues other) {
        return IntStream.range(0, layer.rowCount()).allMatch(row -> isOneWay(field, row) == isOneWay(other, row));
    }

    private boolean isOneWay(FieldValues field, int row) {
        Passage passage = codesOf(field).find(field.get(row));
        return passage != null && passage.isOneWay();
    }

    private void checkCodes(FieldValues field) {
        OneWayCodes chosen = codesOf(field);
        codes = chosen;
        if (givenCodes && !marksOneWays(field) && !chosen.finds(Passage.CLOSED, field)) {
            layer.request.warn("the field " + field.describe() + " holds none of the values of --oneway-codes, so"
                    + " every street is two-way; name another with --field oneway=NAME");
        }
        if (!chosen.caveat().isEmpty()) {
            layer.request.warn("in the field " + field.describe() + ", " + chosen.caveat()
                    + "; if that is wrong, say what the values mean with --oneway-codes");
        }
    }

    private void warnOfSuspects() {
        FieldValues chosen = roles.has(Column.ONEWAY) ? roles.field(Column.ONEWAY) : null;
        for (FieldValues field : layer.fields()) {
            if (roles.plays(field) || field.count() == 0) {
                continue;
            }
            boolean suspect = (chosen == null || chosen.count() == 0)
                    ? looksLikeFlag(field)
                    : isNamedLikeFlag(field)
                            && codesOf(field).explains(field)
                            && marksOneWays(field)
                            && !markSameRows(field, chosen);
            if (suspect) {
                layer.request.warn(("the field %s may mark one-way streets, and is not used. If it does, give --field "
                                + "oneway=%s, and --oneway-codes as in FT=forward,TF=backward; if not, "
                                + "--field oneway=%s")
                        .formatted(field.describe(), field.name(), chosen == null ? "none" : chosen.name()));
            }
        }
    }

    private static boolean isNamedLikeFlag(FieldValues field) {
        String key = field.key();
        return Column.ONEWAY.rankOfKey(key) >= 0
                || key.contains("oneway")
                || key.contains("twoway")
                || key.contains("bidirection")
                || key.equals("accessrestrictions");
    }

    private static boolean looksLikeFlag(FieldValues field) {
        Set<String> values = field.tally().keySet();
        String key = field.key();
        boolean few = !values.isEmpty() && values.size() <= FEW_VALUES;
        if (isNamedLikeFlag(field) && !VAGUE_NAMES.contains(key)) {
            return key.contains("twoway")
                    || key.contains("bidirection")
                    || values.stream().anyMatch(value -> Cells.yesOrNo(value).orElse(true));
        }
        if (VAGUE_NAMES.contains(key) || key.endsWith("dir") || key.contains("direct") || key.startsWith("dir")) {
            // The N of North Main Street.
            return few
                    && !values.stream().allMatch(value -> value.matches("(?i)[NSEW]{1,2}|(north|south|east|west)+|0"));
        }
        return few
                && (values.contains("FT")
                        || values.contains("TF")
                        || values.equals(Set.of("B", "F", "T"))
                        || (values.equals(Set.of("-1", "0", "1")) && !key.matches(".*(lev|layer|grade).*")));
    }

    /** Returns where a row's field lets traffic go. */
    Passage of(Cells cells) {
        String value = cells.get(Column.ONEWAY);
        Passage known = codes == null ? Passage.BOTH : passages.get(value);
        if (known != null || codes == null) {
            return Objects.requireNonNull(known);
        }
        if (!codes.doubt().isEmpty()) {
            throw layer.request.error(
                    "in the field " + roles.field(Column.ONEWAY).describe() + ", " + codes.doubt());
        }
        Passage passage = codes.find(value);
        if (passage == null && !givenCodes) {
            throw cells.error(cells.describe(Column.ONEWAY)
                    + " is neither yes nor no, nor a known code for a direction."
                    + " Say what the values of " + roles.field(Column.ONEWAY).describe()
                    + " mean, as in --oneway-codes FT=forward,TF=backward, or give --field oneway=none");
        }
        return passages.computeIfAbsent(value, key -> passage == null ? Passage.BOTH : passage);
    }

    /** Tells whether a row's field closes it in both directions. */
    boolean closes(Cells cells) {
        return codes != null && codes.find(cells.get(Column.ONEWAY)) == Passage.CLOSED;
    }

    /** Tells whether the field is just OpenStreetMap's own tag, which its own rules then read. */
    boolean isPlainTag() {
        return !givenCodes
                && roles.isGuessed(Column.ONEWAY)
                && roles.nameOf(Column.ONEWAY).equals("oneway")
                && roles.field(Column.ONEWAY).share(value -> value.matches("[a-z;_ ]{2,}|-?1|0")) == 1;
    }
}
