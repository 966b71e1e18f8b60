/** The {@code foragewatch} program: a command line, and what runs the whole system on one machine. */
package org.foragewatch.launcher;
