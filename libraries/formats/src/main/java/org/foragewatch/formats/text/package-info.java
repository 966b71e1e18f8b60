/** Rows, cells and numbers from delimited text, workbooks and JSON, however they were saved. */
package org.foragewatch.formats.text;
