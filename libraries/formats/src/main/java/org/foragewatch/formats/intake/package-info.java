/** What a format implements, and the options, units and merging that all formats share. */
package org.foragewatch.formats.intake;
