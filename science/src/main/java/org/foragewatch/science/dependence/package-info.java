/**
 * Whether a predator's growth follows its prey: least squares, averaged over 57 models of autocorrelated and
 * size-dependent error. Other analyses start from {@link org.foragewatch.science.dependence.Effects}.
 */
package org.foragewatch.science.dependence;
