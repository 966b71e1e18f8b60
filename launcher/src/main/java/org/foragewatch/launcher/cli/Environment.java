package org.foragewatch.launcher.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.foragewatch.launcher.CommandFailedException;
import org.foragewatch.launcher.local.Home;
import org.foragewatch.launcher.local.LaunchOptions;
import org.foragewatch.launcher.local.LocalSystem;
import org.foragewatch.launcher.local.Servers;

/** What the user's environment variables say. One that is empty counts as unset. */
record Environment(Map<String, String> variables) {
    private static final int DEFAULT_PORT = 8080;

    Optional<String> get(String name) {
        return Optional.ofNullable(variables.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    Home home() throws IOException {
        Path standard = Path.of(get("HOME").orElse(System.getProperty("user.home")), ".foragewatch");
        return Home.at(get("FORAGEWATCH_HOME").map(Path::of).orElse(standard));
    }

    LocalSystem system() throws IOException {
        return new LocalSystem(home());
    }

    int port() {
        String text = get("FORAGEWATCH_PORT").orElse(String.valueOf(DEFAULT_PORT));
        int port = text.matches("[0-9]{1,5}") ? Integer.parseInt(text) : 0;
        if (port < 1 || port > 65_535) {
            throw new CommandFailedException("FORAGEWATCH_PORT must be a number from 1 to 65535, not " + text + ".");
        }
        return port;
    }

    Optional<String> givenToken() {
        Optional<String> token = get(LocalSystem.TOKEN_VARIABLE);
        if (token.isPresent() && !token.get().matches("[!-~]+")) {
            throw new CommandFailedException(
                    "FORAGEWATCH_TOKEN may hold only printable ASCII characters, and no space.");
        }
        return token;
    }

    LaunchOptions launch() {
        Path checkout = Path.of(System.getProperty("foragewatch.checkout", "."));
        return new LaunchOptions(checkout, port(), givenToken(), Servers.named(this::get), Optional.empty());
    }

    /** The front door of a system that the launcher does not run, such as one under Compose. */
    Optional<URI> remoteAddress() {
        Optional<String> url = get("FORAGEWATCH_URL");
        if (url.isPresent() && !url.get().matches("https?://([\\w.-]+|\\[[0-9a-fA-F:]+])(:[0-9]{1,5})?/?")) {
            throw new CommandFailedException("FORAGEWATCH_URL must read http://HOST:PORT or https://HOST:PORT.");
        }
        return url.map(URI::create);
    }

    void requireLocal(String command) {
        if (remoteAddress().isPresent()) {
            throw new CommandFailedException(command + " works on a home of this machine. Unset FORAGEWATCH_URL.");
        }
    }

    URI localAddress() throws IOException {
        Home home = home();
        return system().address()
                .orElseThrow(() -> new CommandFailedException(
                        "ForageWatch is not running in " + home.root() + ". Start it with ./foragewatch up."));
    }

    /** A client of the system at FORAGEWATCH_URL, or else of the one that runs in this home. */
    Api api() throws IOException {
        Optional<URI> remote = remoteAddress();
        if (remote.isPresent()) {
            return new Api(remote.get(), givenToken());
        }
        Home home = home();
        URI address = localAddress();
        Optional<String> token = givenToken();
        if (token.isEmpty() && Files.exists(home.tokenFile())) {
            token = Optional.of(Files.readString(home.tokenFile()).strip());
        }
        return new Api(address, token);
    }
}
