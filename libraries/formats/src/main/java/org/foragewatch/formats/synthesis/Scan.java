package org.foragewatch.formats.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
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
    private static final Pattern F_BASIS = Pattern.compile("(?:F_(?:std|report|std_report)_basis:|#_F Basis=) *(.*)");
    private static final Pattern SEASONS =
            Pattern.compile("Season_Durations:? (.*)|Sum_of_months_on_read_was:_ .* rescaled_to_sum_to: (\\S+)");
    private static final Pattern RETROSPECTIVE = Pattern.compile("Retro_year: ([12]\\d{3})");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final int MAX_ROWS = 100_000;

    final List<Line> timeSeries = new ArrayList<>();
    final Map<String, SortedMap<Integer, Estimate>> derived = new HashMap<>();
    final Fecundity fecundity = new Fecundity();
    String fishingBasis = "";
    int firstForecast = Integer.MAX_VALUE;
    int lastYearWithData = Integer.MAX_VALUE;
    boolean usesHarvestRates;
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
            usesHarvestRates |= line.contains("Pope");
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
        Matcher seasons = SEASONS.matcher(line);
        Matcher retrospective = RETROSPECTIVE.matcher(line);
        if (yearly.matches() && words.length > 1) {
            String quantity = yearly.group(1).replace("SPB", "SSB").replace("annF", "F");
            derived.computeIfAbsent(quantity, absent -> new TreeMap<>())
                    .putIfAbsent(Integer.valueOf(yearly.group(2)), new Estimate(number(words, number), number));
        } else if (forecast.matches()) {
            firstForecast = Math.min(firstForecast, Integer.parseInt(forecast.group(1)));
        } else if (basis.matches() && fishingBasis.isEmpty()) {
            fishingBasis = basis.group(1);
        } else if (seasons.matches()) {
            requireWholeYears(seasons.group(seasons.group(1) == null ? 2 : 1), number);
        } else if (retrospective.matches()) {
            lastYearWithData = Integer.parseInt(retrospective.group(1));
        } else {
            fecundity.next(line);
        }
    }

    /** Tuna models often number their quarters as if they were years. */
    private static void requireWholeYears(String seasonLengths, int row) {
        double years = SPACES.splitAsStream(seasonLengths)
                .mapToDouble(DecimalMark.POINT::read)
                .sum();
        if (Math.abs(years - 1) > 0.02) {
            throw new BadFileException(
                    row,
                    null,
                    "The model's seasons add up to %d months, so its years are not calendar years. Add them up by calendar year, and upload that as a table of series"
                            .formatted(Math.round(12 * years)));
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
