/** What every kind of analysis implements and returns: its inputs, tables and conclusions. */
package org.foragewatch.science.analysis;
