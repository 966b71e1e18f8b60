/** How a kind describes itself: its paper, guide, columns, codes, figures and listings. Every view is drawn from this. */
package org.foragewatch.science.description;
