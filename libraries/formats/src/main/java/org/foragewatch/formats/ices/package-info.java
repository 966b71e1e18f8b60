/** ICES stock assessments, reference points and stock lists. */
package org.foragewatch.formats.ices;
