package org.foragewatch.runner;

/** Jobs that wait for each other. Those of another dataset or kind never do, nor automatic ones for requested ones. */
record Lane(String dataset, String kind, boolean requested) {

    String key() {
        return dataset + "/" + kind + (requested ? "/requested" : "");
    }
}
