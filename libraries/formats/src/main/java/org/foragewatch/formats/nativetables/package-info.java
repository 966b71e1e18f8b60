/** ForageWatch's own tables, long and wide, and its settings file. */
package org.foragewatch.formats.nativetables;
