/** Keeps a copy of each log, links its revisions, and publishes them for analysis. */
package org.foragewatch.linking;
