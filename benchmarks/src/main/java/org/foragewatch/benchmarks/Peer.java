package org.foragewatch.benchmarks;

import java.util.List;

/**
 * Another tool that does some of ForageWatch's work.
 *
 * @param probe a command that prints the tool's version on its first line, and fails if the tool cannot be used
 * @param packages what Debian and Ubuntu call all that it needs
 * @param sources under {@code peers/} in the resources; they are all copied into one folder
 * @param build the command that compiles them there, if any does
 */
record Peer(String name, List<String> probe, String packages, List<String> sources, List<String> build) {

    static final Peer TMB = new Peer(
            "TMB",
            inR("stopifnot(nzchar(Sys.which(c('make', 'c++'))));" + version("TMB")),
            "r-cran-tmb r-cran-rcppeigen r-base-dev",
            List.of(
                    "answer.R",
                    "tmb/population.hpp",
                    "tmb/fixed.cpp",
                    "tmb/random.cpp",
                    "tmb/fits.R",
                    "tmb/production.R",
                    "tmb/power.R"),
            // Each gets the faster of TMB's two ways to differentiate.
            inR("TMB::compile('fixed.cpp', '-O2', framework = 'CppAD', safebounds = FALSE);"
                    + "TMB::compile('random.cpp', '-O2', framework = 'TMBad', safebounds = FALSE)"));

    static final Peer DESOLVE = new Peer(
            "deSolve",
            inR(version("deSolve")),
            "r-cran-desolve",
            List.of("answer.R", "desolve/food_web.R", "desolve/community.R"),
            List.of());

    static final Peer C = new Peer(
            "C",
            List.of("cc", "--version"),
            "build-essential",
            List.of("c/settings.h", "c/food_web.h", "c/community.c"),
            List.of("cc", "-O2", "-o", "community", "community.c", "-lm"));

    private static List<String> inR(String code) {
        return List.of("Rscript", "-e", code);
    }

    private static String version(String rPackage) {
        return "cat('%1$s', format(packageVersion('%1$s')), 'in R', format(getRversion()))".formatted(rPackage);
    }
}
