package org.foragewatch.launcher.local;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.foragewatch.launcher.CommandFailedException;
import org.jspecify.annotations.Nullable;

/**
 * The Kafka and PostgreSQL that a system uses: the operator's where named, and otherwise the home's own.
 *
 * @param kafka bootstrap servers
 */
public record Servers(@Nullable String kafka, @Nullable Login postgres) {
    static final String PASSWORD_VARIABLE = "FORAGEWATCH_DB_PASSWORD";

    private static final ObjectMapper JSON = new ObjectMapper();

    // The name is kept short because the roles are named after it.
    private static final Pattern URL = Pattern.compile(
            "(?:jdbc:)?postgres(?:ql)?(?<rest>://[^/@?\\s]+/(?<name>[\\w-]{1,50})(?!.*(?i:password|user)=)(?:\\?\\S*)?)");

    // The commands and the services run in different folders.
    private static final Pattern RELATIVE_AUTHORITY = Pattern.compile("[?&]sslrootcert=(?!/|%2[fF])");

    /** How the launcher itself logs in to an external database. */
    public record Login(String url, String database, String user, String password) {
        @Override
        public String toString() {
            return user + " at " + url;
        }
    }

    public static Servers named(Function<String, Optional<String>> variables) {
        return new Servers(
                variables.apply("FORAGEWATCH_KAFKA_SERVERS").orElse(null),
                variables
                        .apply("FORAGEWATCH_DB_URL")
                        .map(url -> login(url, variables))
                        .orElse(null));
    }

    private static Login login(String url, Function<String, Optional<String>> variables) {
        Matcher parts = URL.matcher(url);
        Optional<String> user = variables.apply("FORAGEWATCH_DB_USER");
        Optional<String> password = variables.apply(PASSWORD_VARIABLE);
        if (!parts.matches() || user.isEmpty() || password.isEmpty()) {
            throw new CommandFailedException("FORAGEWATCH_DB_URL must read postgresql://HOST:PORT/DATABASE, with the "
                    + "login not in it but in FORAGEWATCH_DB_USER and FORAGEWATCH_DB_PASSWORD.");
        }
        if (RELATIVE_AUTHORITY.matcher(url).find()) {
            throw new CommandFailedException("The sslrootcert in FORAGEWATCH_DB_URL must be a file's absolute path.");
        }
        return new Login("postgresql" + parts.group("rest"), parts.group("name"), user.get(), password.get());
    }

    /** Those that the home was last started with. */
    public static Servers read(Home home) throws IOException {
        return Files.exists(home.serversFile())
                ? JSON.readValue(home.serversFile().toFile(), Servers.class)
                : new Servers(null, null);
    }

    void save(Home home) throws IOException {
        Home.write(home.serversFile(), JSON.writeValueAsString(this));
    }

    /** Where a process is, unless the launcher runs it. */
    public Optional<String> external(Component component) {
        return switch (component) {
            case KAFKA -> Optional.ofNullable(kafka);
            case POSTGRES -> Optional.ofNullable(postgres).map(Login::url);
            default -> Optional.empty();
        };
    }

    DatabaseServer database(Home home) throws IOException {
        return postgres == null ? new Database(home, Ports.read(home)) : new ExternalDatabase(home, postgres);
    }

    /** What the launcher starts, in words. */
    String describe() {
        String own = (postgres == null ? "PostgreSQL, " : "") + (kafka == null ? "Kafka, " : "");
        return own.replaceFirst(", $", " and ") + "the five services";
    }
}
