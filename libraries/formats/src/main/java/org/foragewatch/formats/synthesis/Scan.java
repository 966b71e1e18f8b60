package org.foragewatch.formats.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Cells;
import org.foragewatch.formats.text.DecimalMark;
import org.foragewatch.formats.text.Line;

/** One pass over a report or summary, which keeps the few lines that matter. */
final class Scan {

    private static final Pattern YEARLY = Pattern.compile("(SSB|SPB|TotBio|TotCatch|Recr|F|annF)_([12]\\d{3})");
    private static final Pattern FORECAST = Pattern.compile("(?:ForeCatch|OFLCatch|ForeRecr)_([12]\\d{3})");
    private static final Pattern F_BASIS = Pattern.compile("(?:F_(?:std_)?report_basis:|#_F Basis=) *(.*)");
    private static final Pattern FECUNDITY = Pattern.compile("(?:\\d+ )?Eggs[/_](\\w+?)_Fem\\S* (\\S+).*");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final int MAX_ROWS = 100_000;

    /** The fecundity parameters at which spawning output is plain mature weight. */
    private static final Map<String, Double> WEIGHT = Map.of(
            "kg_inter", 1.0, "kg_slope_wt", 0.0, "scalar", 1.0, "exp_wt", 1.0, "intercept", 0.0, "slope_wt", 1.0);

    final List<Line> timeSeries = new ArrayList<>();
    final Map<String, SortedMap<Integer, Estimate>> derived = new HashMap<>();
    String fishingBasis = "";
    int firstForecast = Integer.MAX_VALUE;
    boolean spawnersAreEggs;
    private boolean inTimeSeries;

    record Estimate(double value, int row) {}

    void next(String text, int number) {
        String line = SPACES.matcher(text.strip()).replaceAll(" ");
        String[] words = line.split(" ", -1);
        if (line.isEmpty()) {
            return;
        }
        if (words[0].equals("TIME_SERIES")) {
            inTimeSeries = timeSeries.isEmpty();
        } else if (inTimeSeries
                && (timeSeries.isEmpty() ? line.contains(" Era ") : Character.isDigit(line.charAt(0)))) {
            if (timeSeries.size() == MAX_ROWS) {
                throw new BadFileException(number, null, "TIME_SERIES has more than " + MAX_ROWS + " rows");
            }
            timeSeries.add(Line.of(
                    number,
                    Arrays.stream(words)
                            .map(word -> word.equals("_") ? "" : word)
                            .toArray(String[]::new)));
        } else {
            inTimeSeries = false;
            labelled(line, words, number);
        }
    }

    private void labelled(String line, String[] words, int number) {
        Matcher yearly = YEARLY.matcher(words[0]);
        Matcher forecast = FORECAST.matcher(words[0]);
        Matcher basis = F_BASIS.matcher(line);
        Matcher fecundity = FECUNDITY.matcher(line);
        if (yearly.matches() && words.length > 1) {
            String quantity = yearly.group(1).replace("SPB", "SSB").replace("annF", "F");
            derived.computeIfAbsent(quantity, absent -> new TreeMap<>())
                    .putIfAbsent(Integer.valueOf(yearly.group(2)), new Estimate(number(words, number), number));
        } else if (forecast.matches()) {
            firstForecast = Math.min(firstForecast, Integer.parseInt(forecast.group(1)));
        } else if (basis.matches() && fishingBasis.isEmpty()) {
            fishingBasis = basis.group(1);
        } else if (fecundity.matches()) {
            Double ofWeight = WEIGHT.get(fecundity.group(1).toLowerCase(Locale.ROOT));
            spawnersAreEggs |= ofWeight == null || ofWeight != DecimalMark.POINT.read(fecundity.group(2));
        }
    }

    private static double number(String[] words, int row) {
        double value = DecimalMark.POINT.read(words[1]);
        if (Double.isNaN(value) && !words[1].equals("_") && !Cells.isMissing(words[1])) {
            throw new BadFileException(row, words[0], FileLog.quote(words[1]) + " is not a number");
        }
        return value;
    }
}
