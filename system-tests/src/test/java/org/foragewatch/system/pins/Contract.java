package org.foragewatch.system.pins;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Facts about subjects such as a class, a route or a command. A promise to callers may be added but never lost. A demand
 * on them may be dropped, but a released subject may gain none.
 */
final class Contract {
    private static final String DEMAND = "needs ";
    private static final String INDENT = "  ";
    private static final Pattern BOUND = Pattern.compile("needs (at least|above|at most|below) (\\S+)(.*)");

    private final Map<String, Set<String>> facts = new TreeMap<>();

    /** Reads what {@link #toString} wrote. */
    static Contract parse(String text) {
        var contract = new Contract();
        String subject = "";
        for (String line : text.lines().toList()) {
            if (line.startsWith(INDENT)) {
                contract.promise(subject, line.strip());
            } else {
                subject = line;
                contract.offer(subject);
            }
        }
        return contract;
    }

    void offer(String subject) {
        facts.computeIfAbsent(subject, unused -> new TreeSet<>());
    }

    void promise(String subject, String fact) {
        offer(subject);
        facts.get(subject).add(fact);
    }

    void demand(String subject, String fact) {
        promise(subject, DEMAND + fact);
    }

    /** Why a program that was written against the released contract might fail under this one. */
    List<String> breaks(Contract released) {
        List<String> breaks = new ArrayList<>();
        released.facts.forEach((subject, then) -> {
            Set<String> now = facts.get(subject);
            if (now == null) {
                breaks.add(subject + " is gone");
                return;
            }
            then.stream()
                    .filter(fact -> !fact.startsWith(DEMAND) && !now.contains(fact))
                    .forEach(fact -> breaks.add(subject + " has lost: " + fact));
            now.stream()
                    .filter(fact -> fact.startsWith(DEMAND) && then.stream().noneMatch(old -> implies(old, fact)))
                    .forEach(fact -> breaks.add(subject + " now " + fact));
        });
        return breaks;
    }

    private static boolean implies(String met, String asked) {
        Matcher old = BOUND.matcher(met);
        Matcher bound = BOUND.matcher(asked);
        if (!old.matches() || !bound.matches()) {
            return met.equals(asked);
        }
        double rise = Double.parseDouble(bound.group(2)) - Double.parseDouble(old.group(2));
        return old.group(1).equals(bound.group(1))
                && old.group(3).equals(bound.group(3))
                && (old.group(1).matches("at least|above") ? rise <= 0 : rise >= 0);
    }

    @Override
    public String toString() {
        var text = new StringBuilder();
        facts.forEach((subject, lines) -> {
            text.append(subject).append('\n');
            lines.forEach(line -> text.append(INDENT).append(line).append('\n'));
        });
        return text.toString();
    }
}
