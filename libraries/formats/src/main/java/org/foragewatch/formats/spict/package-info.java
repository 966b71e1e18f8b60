/** SPiCT's observations. */
package org.foragewatch.formats.spict;
