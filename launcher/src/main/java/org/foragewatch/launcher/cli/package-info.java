/** The commands, and how they show replies in a terminal. */
package org.foragewatch.launcher.cli;
