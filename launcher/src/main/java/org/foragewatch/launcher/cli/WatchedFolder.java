package org.foragewatch.launcher.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which of a folder's files are new or changed, and fully written. It polls, which also works on network drives. */
final class WatchedFolder {
    private static final Pattern DRAFT = Pattern.compile("(?is).*(\\.(part|partial|filepart|tmp|crdownload)|~)");

    private final Path folder;
    private final Duration settle;
    private final Map<Arrival, Instant> firstSeen = new HashMap<>();
    private final Set<Arrival> dismissed = new HashSet<>();

    /** One state of a file. */
    record Arrival(
            Path file,
            long size,
            FileTime modified,
            @Nullable Object inode) {
        static Optional<Arrival> of(Path file) {
            try {
                var attributes = Files.readAttributes(file, BasicFileAttributes.class);
                // Many programs create a file well before they write to it.
                return attributes.isRegularFile() && attributes.size() > 0
                        ? Optional.of(new Arrival(
                                file, attributes.size(), attributes.lastModifiedTime(), attributes.fileKey()))
                        : Optional.empty();
            } catch (IOException gone) {
                return Optional.empty();
            }
        }

        boolean isUnchanged() {
            return of(file).equals(Optional.of(this));
        }
    }

    WatchedFolder(Path folder, Duration settle) {
        this.folder = folder;
        this.settle = settle;
    }

    /** The files that have settled and are not dismissed, oldest first. */
    List<Arrival> arrivals(Instant now) throws IOException {
        Set<Arrival> present;
        try (Stream<Path> entries = Files.list(folder)) {
            present = entries.filter(Sources::isUsersOwn)
                    .filter(entry -> !DRAFT.matcher(entry.toString()).matches())
                    .flatMap(entry -> Arrival.of(entry).stream())
                    .collect(Collectors.toSet());
        }
        firstSeen.keySet().retainAll(present);
        dismissed.retainAll(present);
        present.forEach(arrival -> firstSeen.putIfAbsent(arrival, now));
        List<Arrival> settled = firstSeen.entrySet().stream()
                .filter(seen -> !dismissed.contains(seen.getKey())
                        && !now.isBefore(seen.getValue().plus(settle)))
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(Arrival::modified).thenComparing(Arrival::file))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!settled.isEmpty()) {
            Set<Object> open = OpenFiles.beingWritten();
            settled.removeIf(arrival -> open.contains(arrival.inode()));
        }
        return settled;
    }

    /** Leaves a file out until it changes. */
    void dismiss(Arrival arrival) {
        dismissed.add(arrival);
    }
}
