/** Numerical and wording helpers that several kinds share. */
package org.foragewatch.science.support;
