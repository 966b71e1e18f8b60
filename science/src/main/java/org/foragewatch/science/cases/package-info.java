/** The kind {@code recovery-cases}: whether predators and their prey recovered together, and which led. */
package org.foragewatch.science.cases;
