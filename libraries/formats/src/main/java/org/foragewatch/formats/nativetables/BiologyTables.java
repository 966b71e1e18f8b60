package org.foragewatch.formats.nativetables;

import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.text.Row;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.AgeSchedule;
import org.foragewatch.science.data.LifeHistory;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.PreySize;
import org.foragewatch.science.data.ReferencePoint;

/** The native tables of a stock's growth, maturity, edible sizes and reference points. */
final class BiologyTables {

    private static final int OLDEST_AGE = 200;

    private BiologyTables() {}

    static void lifeHistory(Table table, Intake intake) {
        int stock = table.column("stock");
        int length = table.column("l_inf_cm");
        int growth = table.column("k");
        int ageAtZero = table.column("t0");
        int mortality = table.column("m");
        int weightA = table.column("weight_a");
        int weightB = table.column("weight_b");
        table.forEachRow(row -> {
            LifeHistory life = new LifeHistory(
                    intake.id(row.requiredText(stock)),
                    positive(row, length),
                    positive(row, growth),
                    row.number(ageAtZero, Double::isFinite, "a number"),
                    positive(row, mortality),
                    positive(row, weightA),
                    positive(row, weightB));
            if (row.isSound() && !intake.addOnce(tables -> tables.lifeHistories, life, life.stock())) {
                row.refuse(stock, "has a different life history in an earlier row");
            }
        });
    }

    static void ageSchedules(Table table, Intake intake) {
        int stock = table.column("stock");
        int age = table.column("age");
        int maturity = table.column("maturity");
        int selectivity = table.column("selectivity");
        table.forEachRow(row -> {
            AgeSchedule schedule = new AgeSchedule(
                    intake.id(row.requiredText(stock)),
                    (int) row.number(
                            age,
                            years -> years >= 0 && years <= OLDEST_AGE && years % 1 == 0,
                            "a whole number from 0 to " + OLDEST_AGE),
                    fraction(row, maturity),
                    fraction(row, selectivity));
            if (row.isSound()
                    && !intake.addOnce(tables -> tables.ageSchedules, schedule, schedule.stock(), schedule.age())) {
                row.error(age, "An earlier row gives " + schedule.stock() + " other values at this age");
            }
        });
    }

    static void preySizes(Table table, Intake intake) {
        int stock = table.column("stock");
        int predator = table.column("predator_name");
        int shortest = table.column("min_length_cm");
        int longest = table.column("max_length_cm");
        int reference = table.column("reference");
        table.forEachRow(row -> {
            PreySize size = new PreySize(
                    intake.id(row.requiredText(stock)),
                    row.requiredText(predator),
                    notNegative(row, shortest),
                    positive(row, longest),
                    row.text(reference));
            if (row.isSound() && size.maxLengthCm() < size.minLengthCm()) {
                row.refuse(longest, "is less than min_length_cm");
            }
            intake.addOnce(tables -> tables.preySizes, size, size);
        });
    }

    static void referencePoints(Table table, Intake intake) {
        int stock = table.column("stock");
        int name = table.column("reference_point");
        int metric = table.column("metric");
        int value = table.column("value");
        int unit = table.column("unit|units");
        int assessed = table.column("assessment_year");
        table.forEachRow(row -> {
            String id = row.requiredText(stock);
            String label = row.requiredText(name);
            Metric what = row.choice(metric, Metric.class);
            double level =
                    row.number(value, number -> number >= 0 || what == null || what.mayBeNegative(), "0 or more");
            Integer year = row.optionalYear(assessed);
            if (what != null && row.isSound()) {
                intake.referencePoint(
                        new ReferencePoint(
                                id, label, what, Unit.of(row.text(unit), what).convert(level), year),
                        row.line());
            }
        });
    }

    private static double fraction(Row row, int column) {
        return row.number(column, share -> share >= 0 && share <= 1, "from 0 to 1");
    }

    private static double positive(Row row, int column) {
        return row.number(column, number -> number > 0, "more than 0");
    }

    private static double notNegative(Row row, int column) {
        return row.number(column, number -> number >= 0, "0 or more");
    }
}
