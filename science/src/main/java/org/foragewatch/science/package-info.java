/** The catalog of analyses, and the settings that a dataset keeps for them. Nothing below here uses a framework. */
package org.foragewatch.science;
