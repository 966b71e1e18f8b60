package org.foragewatch.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Work that ForageWatch and a peer both do.
 *
 * @param rival the peer and its method, as the table names them
 * @param command runs the peer's program on {@code inputs}, which are files by name
 * @param entries what of ForageWatch's is timed against that
 * @param check throws unless the peer's answer agrees with ForageWatch's, and says how well it does
 * @param note what a reader needs to know of the work, and of any sample
 */
record Contest(
        String rival,
        List<String> command,
        Map<String, String> inputs,
        List<Entry> entries,
        Function<List<Row>, String> check,
        String note) {

    /**
     * One row of the table.
     *
     * @param peerScale how many times the peer's work this is: above 1 if the peer does a sample
     * @param goal the least ratio of speeds that is wanted
     */
    record Entry(String work, Runnable ours, double peerScale, double goal) {}
}
