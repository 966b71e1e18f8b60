/** JABBA's input tables. */
package org.foragewatch.formats.jabba;
