package org.foragewatch.system;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Flow;

/** A live-event client that keeps only counts, so that hundreds of them can listen for minutes. */
final class Listener implements Flow.Subscriber<String> {
    private final long createdAt = System.nanoTime();
    private boolean connected;
    private boolean ended;
    private int revisions;
    private int findings;
    private boolean inFinding;
    private final Map<String, Long> lastFindingAt = new HashMap<>();
    private double longestWait;

    /** What a client has had so far; the wait is the longest for any one kind's next finding, in seconds. */
    record Tally(boolean connected, boolean ended, int revisions, int findings, double longestWait) {}

    synchronized Tally tally() {
        return new Tally(connected, ended, revisions, findings, longestWait);
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        subscription.request(Long.MAX_VALUE);
    }

    @Override
    public synchronized void onNext(String line) {
        connected = true;
        if (line.startsWith("event:")) {
            revisions += line.endsWith("revision") ? 1 : 0;
            inFinding = line.endsWith("finding");
        } else if (line.startsWith("data:") && inFinding) {
            findings++;
            String kind = line.replaceFirst(".*?\"kind\":\"([^\"]+)\".*", "$1");
            longestWait = Math.max(longestWait, Drill.secondsSince(lastFindingAt.getOrDefault(kind, createdAt)));
            lastFindingAt.put(kind, System.nanoTime());
        }
    }

    @Override
    public synchronized void onError(Throwable failure) {
        ended = true;
    }

    @Override
    public synchronized void onComplete() {
        ended = true;
    }
}
