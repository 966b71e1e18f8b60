package org.foragewatch.science.harvest;

/** A rule under the name that the tables give it. */
record NamedRule(String name, HarvestRule rule) {

    static final NamedRule NONE = new NamedRule("none", HarvestRule.NONE);
    static final NamedRule CURRENT = new NamedRule("current", HarvestRule.CURRENT);
}
