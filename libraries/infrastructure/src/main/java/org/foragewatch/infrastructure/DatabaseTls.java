package org.foragewatch.infrastructure;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.PropertiesConfigSource;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;

/**
 * Makes the reactive client protect its connections as the database's URL asks. The JDBC driver reads {@code sslmode}
 * and {@code sslrootcert} there itself, while the reactive client needs to be told whom to trust and what to check.
 */
public final class DatabaseTls implements ConfigSourceFactory {

    private static final String REACTIVE = "quarkus.datasource.reactive.";

    /** Above the services' own files, and below the operator's variables. */
    private static final int ORDINAL = 270;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        String url = context.getValue("foragewatch.db.url").getValue();
        return url == null ? List.of() : List.of(new PropertiesConfigSource(settingsFor(url), "DatabaseTls", ORDINAL));
    }

    static Map<String, String> settingsFor(String url) {
        Map<String, String> options = optionsOf(url);
        String mode = modeOf(options);
        if (mode.equals("disable")) {
            return Map.of();
        }
        Map<String, String> settings = new HashMap<>(Map.of(REACTIVE + "postgresql.ssl-mode", mode));
        if (mode.startsWith("verify-")) {
            String authority = options.getOrDefault(
                    "sslrootcert",
                    Path.of(System.getProperty("user.home"), ".postgresql", "root.crt")
                            .toString());
            settings.put(REACTIVE + "trust-certificate-pem", "true");
            settings.put(REACTIVE + "trust-certificate-pem.certs", authority.replace(",", "\\,"));
        } else {
            // PostgreSQL's other modes encrypt without asking who answers.
            settings.put(REACTIVE + "trust-all", "true");
        }
        if (mode.equals("verify-full")) {
            settings.put(REACTIVE + "hostname-verification-algorithm", "HTTPS");
        }
        return settings;
    }

    private static String modeOf(Map<String, String> options) {
        // The JDBC driver takes ssl=true for verify-full.
        String unstated = options.getOrDefault("ssl", "false").matches("(?i)true|") ? "verify-full" : "disable";
        String mode = options.getOrDefault("sslmode", unstated).toLowerCase(Locale.ROOT);
        if (options.containsKey("sslrootcert") && !mode.startsWith("verify-")) {
            throw new IllegalArgumentException(
                    "FORAGEWATCH_DB_URL names an sslrootcert, which nothing would check. Give it sslmode=verify-full.");
        }
        return mode;
    }

    private static Map<String, String> optionsOf(String url) {
        Map<String, String> options = new HashMap<>();
        for (String option : url.replaceFirst("[^?]*\\??", "").split("&", -1)) {
            String[] parts = option.split("=", 2);
            options.put(parts[0], parts.length == 2 ? URLDecoder.decode(parts[1], UTF_8) : "");
        }
        return options;
    }
}
