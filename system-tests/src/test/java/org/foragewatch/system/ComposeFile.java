package org.foragewatch.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;

/**
 * {@code docker-compose.yml}, as Compose reads it.
 *
 * @param variables what {@code .env} holds
 */
record ComposeFile(JsonNode services, Map<String, String> variables) {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)(?::-([^}]*)|:\\?[^}]*)?}");

    static ComposeFile read(Map<String, String> variables) throws IOException {
        // Jackson's own reader knows no merge keys.
        Object file = new Yaml().load(Files.readString(RunningSystem.CHECKOUT.resolve("docker-compose.yml")));
        return new ComposeFile(new ObjectMapper().valueToTree(file).get("services"), variables);
    }

    Map<String, String> environment(String service) {
        Map<String, String> environment = new TreeMap<>();
        services.get(service).path("environment").forEachEntry((name, value) -> {
            if (!value.isNull()) {
                environment.put(name, interpolate(value));
            } else if (variables.containsKey(name)) {
                environment.put(name, variables.get(name));
            }
        });
        return environment;
    }

    /** A service's {@code command}, {@code ports} or {@code volumes}. */
    List<String> list(String service, String key) {
        return services.get(service)
                .path(key)
                .valueStream()
                .map(this::interpolate)
                .toList();
    }

    private String interpolate(JsonNode text) {
        return VARIABLE.matcher(text.asText()).replaceAll(variable -> Matcher.quoteReplacement(valueOf(variable)));
    }

    private String valueOf(MatchResult variable) {
        String value = variables.getOrDefault(variable.group(1), variable.group(2));
        if (value == null) {
            throw new AssertionError(".env lacks " + variable.group(1));
        }
        return value;
    }
}
