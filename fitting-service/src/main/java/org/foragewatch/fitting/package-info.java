/** The service that runs the analyses which fit models. */
package org.foragewatch.fitting;
