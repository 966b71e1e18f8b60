package org.foragewatch.ledger;

import java.util.Optional;

/** Where checkpoints are kept. They only save time, so any may be lost. Reads may block. */
public interface Checkpoints {

    Checkpoints NONE = new Checkpoints() {
        @Override
        public long newestThrough(LogId log, long revision) {
            return 0;
        }

        @Override
        public Optional<Checkpoint> load(LogId log, long revision) {
            return Optional.empty();
        }

        @Override
        public void save(LogId log, Checkpoint checkpoint) {}
    };

    /** The revision of the last checkpoint up to this one; 0 if there is none. */
    long newestThrough(LogId log, long revision);

    Optional<Checkpoint> load(LogId log, long revision);

    void save(LogId log, Checkpoint checkpoint);
}
