/** Reads the files of an upload into native tables. Each package below reads one family of formats, or helps them all. */
package org.foragewatch.formats;
