/** The RAM Legacy Stock Assessment Database. */
package org.foragewatch.formats.ram;
