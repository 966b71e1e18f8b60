/** The option {@code map}, which says which column of any table is what, and the help in writing one. */
package org.foragewatch.formats.mapping;
