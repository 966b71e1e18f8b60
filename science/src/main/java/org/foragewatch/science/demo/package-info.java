/** The synthetic dataset that a new system starts with. */
package org.foragewatch.science.demo;
