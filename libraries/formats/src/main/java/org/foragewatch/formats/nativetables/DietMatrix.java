package org.foragewatch.formats.nativetables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Cells;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Row;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Diet;

/**
 * A diet composition of Ecopath or Rpath: predators across, prey down. Ecopath heads each predator by its group's
 * number, which stands before the name in the rows.
 */
final class DietMatrix implements TableFormat {

    private static final String CORNER = "prey_predator|prey_predators";
    private static final String LABEL = CORNER + "|prey|group|group_name|functional_group";
    private static final Pattern TOTALS = Pattern.compile("sum|1sum|total");
    private static final String IMPORT = "import";

    /** Published shares are rounded, so a whole diet may add up to a little more or less than one. */
    private static final double ROUNDING = 0.05;

    private static final double WHOLE_IN_PERCENT = 100;

    @Override
    public String name() {
        return "diet-matrix";
    }

    @Override
    public List<String> required(Options options) {
        return List.of(LABEL);
    }

    /** R leaves the corner above its row names empty. */
    @Override
    public Header interpret(Header header, Options options) {
        boolean rowNames = !options.region().isEmpty()
                && !header.has(LABEL)
                && header.name(0).isEmpty();
        return rowNames ? header.assigning("prey", List.of(0)) : header;
    }

    @Override
    public boolean accepts(Header header, Options options) {
        List<Integer> predators = predators(header);
        if (predators.isEmpty()
                || header.has("predator|stock|year|proportion")
                || header.hasNumbersBelow(header.find(LABEL))) {
            return false;
        }
        List<String> cells = predators.stream()
                .flatMap(column -> header.cellsBelow(column).stream())
                .toList();
        boolean numeric = 2 * cells.stream().filter(Cells::isNumber).count() > cells.size();
        boolean fractions = cells.stream().allMatch(cell -> cell.matches("[01]|0?[.,]\\d+|1[.,]0+|.*[eE]-\\d+"));
        boolean meant = !options.region().isEmpty() || !options.format().isEmpty();
        return header.has(CORNER)
                || (numeric
                        && (meant || fractions)
                        && YearsAcrossTable.years(header).isEmpty());
    }

    @Override
    public void read(Table table, Intake intake) {
        String region = intake.options().region();
        if (region.isEmpty()) {
            throw new BadFileException(
                    null, "region", "This is a diet matrix, which names no region: give one in the option region");
        }
        int label = table.column(LABEL);
        List<Integer> predators = predators(table.header());
        predators.forEach(table::use);
        List<Row> rows = new ArrayList<>();
        Map<String, String> groupsByNumber = new HashMap<>();
        table.forEachRow(row -> {
            intake.countPending();
            if (!TOTALS.matcher(Header.key(row.requiredText(label))).matches()) {
                rows.add(row);
                groupsByNumber.put(row.text(label - 1), row.text(label));
            }
        });
        boolean percent = Shares.isPercent(intake.options().unit()) || addsUpToOneHundred(rows, predators);
        if (percent) {
            intake.log().converted("percentages to proportions");
        }
        for (int column : predators) {
            String predator = predator(table.header(), column, groupsByNumber);
            double whole = 0;
            for (Row row : rows) {
                double share = row.isMissing(column) ? 0 : Shares.read(row, column, percent);
                whole += share;
                if (share > 0 && Header.key(row.text(label)).equals(IMPORT)) {
                    intake.log().skipped("the row " + row.text(label), "it is food from outside the modelled area");
                } else if (share > 0) {
                    intake.add(
                            tables -> tables.diets,
                            new Diet(predator, region, row.text(label), share, Diet.Basis.MODEL, ""));
                }
            }
            checkWhole(predator, whole, table.header(), intake.log());
        }
    }

    private static List<Integer> predators(Header header) {
        int label = header.find(LABEL);
        return header.named()
                .filter(column -> isShares(header, column, label)
                        && !TOTALS.matcher(Header.key(header.name(column))).matches())
                .boxed()
                .toList();
    }

    /** Before the name stands Ecopath's number of the group, or R's of the row. */
    private static boolean isShares(Header header, int column, int label) {
        return column > label
                || (column < label && !header.cellsBelow(column).stream().allMatch(cell -> cell.matches("[1-9]\\d*")));
    }

    private static String predator(Header header, int column, Map<String, String> groupsByNumber) {
        String heading = header.name(column);
        if (!heading.matches("X?\\d+")) {
            return heading;
        }
        String group = groupsByNumber.get(heading.replace("X", ""));
        if (group == null) {
            throw new BadFileException(
                    header.row(),
                    heading,
                    "No row has this group's number before its name, so the predator is unknown");
        }
        return group;
    }

    private static boolean addsUpToOneHundred(List<Row> rows, List<Integer> predators) {
        return predators.stream()
                .mapToDouble(column -> rows.stream()
                        .filter(row ->
                                !row.isMissing(column) && !row.text(column).endsWith("%"))
                        .mapToDouble(row -> row.number(column))
                        .sum())
                .anyMatch(sum -> Math.abs(sum / WHOLE_IN_PERCENT - 1) <= ROUNDING);
    }

    private static void checkWhole(String predator, double whole, Header header, FileLog log) {
        String sum = String.format(Locale.ROOT, "The shares in the diet of %s add up to %.2f", predator, whole);
        if (whole > 1 + ROUNDING) {
            log.error(header.row(), predator, sum + ", not 1. A diet matrix has predators across and prey down");
        } else if (whole > 0 && whole < 1 - ROUNDING) {
            log.warn("partial-diet", "", null, List.of(), sum + ", not 1. They were stored as they are.");
        }
    }
}
