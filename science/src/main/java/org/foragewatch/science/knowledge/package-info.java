/** What is built in about real stocks: their names, regions and diets. docs/following.md credits the sources. */
package org.foragewatch.science.knowledge;
