package org.foragewatch.linking;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.foragewatch.events.Order;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.DatasetSettings;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.linking.LinkSettings;
import org.foragewatch.science.linking.Linker;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.settings.SettingsSchema;
import org.jboss.logging.Logger;

/** Resolves each kind's settings, and links the dataset once for each set of rules among them. */
final class Orders {

    private static final Logger LOG = Logger.getLogger(Orders.class);

    private Orders() {}

    static List<Order> of(DatasetState state, List<String> kinds, ObjectNode overrides) {
        DatasetSettings settings = new DatasetSettings(state.settings());
        Map<LinkSettings, Map<String, ObjectNode>> byRules = new LinkedHashMap<>();
        List<Order> orders = new ArrayList<>();
        for (String kind : kinds) {
            Analysis<?, ?> analysis = Catalog.find(kind).orElseThrow();
            try {
                ObjectNode effective = effective(settings, analysis, overrides);
                byRules.computeIfAbsent(settings.linking(analysis, overrides), rules -> new LinkedHashMap<>())
                        .put(kind, effective);
            } catch (InvalidSettingsException e) {
                orders.add(new Order(Map.of(kind, overrides), List.of(), e.getMessage()));
            }
        }
        byRules.forEach((rules, kindSettings) -> orders.add(link(state.data(), rules, kindSettings)));
        return orders;
    }

    private static <S extends Record> ObjectNode effective(
            DatasetSettings settings, Analysis<S, ?> analysis, ObjectNode overrides) {
        return SettingsSchema.of(analysis.settingsType()).flatten(settings.resolve(analysis, overrides));
    }

    private static Order link(Dataset data, LinkSettings rules, Map<String, ObjectNode> kindSettings) {
        try {
            return new Order(kindSettings, Linker.link(data, rules), null);
        } catch (RuntimeException e) {
            LOG.error("Linking failed", e);
            return new Order(kindSettings, List.of(), "Predators could not be linked to prey: " + e);
        }
    }
}
