package org.foragewatch.science.support;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.settings.InvalidSettingsException.Fault;

/** A model's setting {@code parameters}: numbers by name. */
public record Parameters(Map<String, Double> values) {

    public double get(String name) {
        return requireNonNull(values.get(name), name);
    }

    /** Refuses, by name, every entry that is not in the JSON object of the model's defaults. */
    public void requireKnown(String defaults) {
        List<String> known = Json.read(defaults, ObjectNode.class)
                .propertyStream()
                .map(Map.Entry::getKey)
                .toList();
        require(name -> !known.contains(name), value -> false, "is not a parameter; use " + String.join(", ", known));
    }

    /** Refuses every one of the chosen entries whose value breaks the rule. */
    public void require(Predicate<String> chosen, DoublePredicate holds, String rule) {
        List<Fault> faults = values.entrySet().stream()
                .filter(entry -> chosen.test(entry.getKey()) && !holds.test(entry.getValue()))
                .map(entry -> new Fault("parameters." + entry.getKey(), rule))
                .toList();
        if (!faults.isEmpty()) {
            throw new InvalidSettingsException(faults);
        }
    }
}
