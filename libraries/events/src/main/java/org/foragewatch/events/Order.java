package org.foragewatch.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.foragewatch.science.data.Link;
import org.jspecify.annotations.Nullable;

/**
 * Analyses to run on one list of links. Kinds share an order unless their settings link differently.
 *
 * @param settings each kind's effective settings
 * @param failure why no links could be made, or null
 */
public record Order(
        Map<String, ObjectNode> settings,
        List<Link> links,
        @Nullable String failure) {}
