/** Collects the errors and warnings of an upload, by file and row. */
package org.foragewatch.formats.log;
