package org.foragewatch.system;

import java.util.concurrent.Flow;

/** A live-event client that keeps only counts, so that hundreds of them can listen for minutes. */
final class Listener implements Flow.Subscriber<String> {
    private boolean connected;
    private boolean ended;
    private int revisions;
    private int findings;
    private long lastFindingAt = System.nanoTime();
    private double longestWait;

    /** What a client has had so far; the wait is the longest for a finding, in seconds. */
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
        if (line.startsWith("event:") && line.endsWith("revision")) {
            revisions++;
        } else if (line.startsWith("event:") && line.endsWith("finding")) {
            findings++;
            longestWait = Math.max(longestWait, Drill.secondsSince(lastFindingAt));
            lastFindingAt = System.nanoTime();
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
