/**
 * The {@code harvest} kind: a model of each prey, a closed-loop simulation of harvest rules on it, and what each rule
 * could mean for its predators. The equations are in {@code docs/methods/harvest.md}.
 */
package org.foragewatch.science.harvest;
