/** Stock Synthesis reports. */
package org.foragewatch.formats.synthesis;
