/** Holds each kind to its released tables, settings and numbers. See docs/compatibility.md. */
package org.foragewatch.science.pins;
