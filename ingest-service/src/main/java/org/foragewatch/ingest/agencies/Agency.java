package org.foragewatch.ingest.agencies;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Tables;

/** A service that publishes stock assessments. Calls block, and throw {@link AgencyException}. */
public interface Agency {

    static List<Agency> all() {
        return List.of(new Ices(), new StockSmart());
    }

    static Optional<Agency> named(String id) {
        return all().stream()
                .filter(agency -> agency.id().equalsIgnoreCase(id.strip()))
                .findFirst();
    }

    String id();

    /** What it asks to be said of its data. */
    String credit();

    /** The selection as the agency spells it, or a 422. Nothing is called. */
    Selection require(Selection asked);

    /** The selected stocks, by keys that stay the same from check to check. */
    Map<String, Offer> list(Selection selection, Map<String, Seen> seen, Visit visit);

    /** One stock's newest assessment. */
    @FunctionalInterface
    interface Offer {
        /** Empty if it is the one that was seen last. */
        Optional<Download> fetchIfNew();
    }

    /**
     * What was last taken of a stock.
     *
     * @param version changes when the data do
     * @param id the agency's own for the stock
     * @param stock its id in the dataset
     */
    record Seen(String version, String id, String stock) {}

    /**
     * An assessment to upload.
     *
     * @param columns for the stock's row, where it has none of that name yet
     */
    record Download(Seen seen, Map<String, byte[]> files, Map<String, String> columns) {}

    /** What one check lends an agency. */
    interface Visit {
        byte[] get(URI address);

        /** What the readers make of files; it throws if they refuse them. */
        Tables read(Map<String, byte[]> files);

        default JsonNode getJson(URI address) {
            try {
                return Json.MAPPER
                        .reader()
                        .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                        .readTree(get(address));
            } catch (IOException e) {
                throw new AgencyException(
                        "The reply of " + AgencyClient.nameOf(address) + " is cut off, or is not JSON.");
            }
        }

        /** The items of a reply that must be a list of objects, or hold one in a field, and that must not be empty. */
        default List<JsonNode> getRows(URI address, String pointer) {
            JsonNode rows = getJson(address).at(pointer);
            if (!rows.isArray() || rows.isEmpty() || !rows.valueStream().allMatch(JsonNode::isObject)) {
                throw new AgencyException("The reply of " + AgencyClient.nameOf(address)
                        + " is empty, or is not the list that was asked for.");
            }
            return rows.valueStream().toList();
        }
    }
}
