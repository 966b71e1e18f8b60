package org.foragewatch.science.settings;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * What a form needs to offer a setting. A limit that does not apply is infinite, and so null in JSON.
 *
 * @param type one of integer, number, boolean, text, choice and object
 * @param shape whether the setting is a {@code single} value of that type, a {@code list} or a {@code map} of them
 */
public record SettingDescription(
        String name,
        String about,
        String type,
        String shape,
        @JsonProperty("default") JsonNode initial,
        List<String> choices,
        double min,
        double max,
        double above,
        double below) {}
