/** The kind {@code benefit}: what a predator would gain if its prey were fished less. */
package org.foragewatch.science.benefit;
