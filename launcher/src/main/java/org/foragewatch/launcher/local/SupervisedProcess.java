package org.foragewatch.launcher.local;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A supervised process. One that keeps dying is restarted after ever longer pauses. */
final class SupervisedProcess {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    private final Component component;
    private final ProcessBuilder command;
    private final Processes processes;

    private Process process;
    private Instant startedAt = Instant.now();
    private Duration pause = FIRST_PAUSE;
    private @Nullable Instant restartAt;

    SupervisedProcess(Component component, ProcessBuilder command, Processes processes) throws IOException {
        this.component = component;
        this.command = command;
        this.processes = processes;
        this.process = processes.start(component, command);
        Supervisor.log("Started %s as process %d".formatted(component, process.pid()));
    }

    Component component() {
        return component;
    }

    boolean isAlive() {
        return process.isAlive();
    }

    void restartIfDead() throws IOException {
        if (process.isAlive()) {
            return;
        }
        Instant now = Instant.now();
        if (restartAt == null) {
            if (now.isAfter(startedAt.plus(LONGEST_PAUSE))) {
                pause = FIRST_PAUSE;
            }
            restartAt = now.plus(pause);
            Supervisor.log("%s ended with status %d; restarting it in %d ms"
                    .formatted(component, process.exitValue(), pause.toMillis()));
            pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
        } else if (now.isAfter(restartAt)) {
            restartAt = null;
            startedAt = now;
            process = processes.start(component, command);
            Supervisor.log("Restarted %s as process %d".formatted(component, process.pid()));
        }
    }
}
