package org.foragewatch.system;

import static org.foragewatch.system.RunningSystem.eventually;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Kills and pauses a test system's processes, which it finds by the pid files of that system's home and no other way. */
record Saboteur(RunningSystem system) {
    static final List<String> PROCESSES =
            List.of("ingest", "linking", "fitting", "simulation", "report", "kafka", "postgres");

    /** Undoes a fault. */
    interface Repair extends AutoCloseable {
        @Override
        void close();
    }

    void kill(String name) {
        ProcessHandle process = running(name);
        List<ProcessHandle> family = familyOf(name, process);
        family.forEach(ProcessHandle::destroyForcibly);
        eventually().until(() -> !isOurs(process));
    }

    Repair pause(String name) {
        List<ProcessHandle> family = familyOf(name, running(name));
        signal("STOP", family);
        return () -> signal("CONT", family);
    }

    /** Kills processes, and keeps the supervisor from restarting them. */
    Repair takeDown(String... names) {
        Stream.of(names).forEach(this::running);
        Repair supervisor = pause("supervisor");
        try {
            Stream.of(names).forEach(this::kill);
        } catch (RuntimeException e) {
            supervisor.close();
            throw e;
        }
        return supervisor;
    }

    /** Waits for a restart, if one is due. */
    private ProcessHandle running(String name) {
        return eventually()
                .until(() -> ProcessHandle.of(system.pid(name)).filter(this::isOurs), Optional::isPresent)
                .orElseThrow();
    }

    private boolean isOurs(ProcessHandle process) {
        return process.info().commandLine().orElse("").contains(system.home().getFileName() + "/");
    }

    /** PostgreSQL serves each connection from a child process. */
    private static List<ProcessHandle> familyOf(String name, ProcessHandle process) {
        return Stream.concat(Stream.of(process), name.equals("postgres") ? process.children() : Stream.empty())
                .toList();
    }

    /** Not checked for success, because a connection's process may just have ended. */
    private static void signal(String signal, List<ProcessHandle> processes) {
        String ids = processes.stream().map(process -> " " + process.pid()).collect(Collectors.joining());
        Invocation.start(new ProcessBuilder("sh", "-c", "kill -" + signal + ids))
                .finish();
    }
}
