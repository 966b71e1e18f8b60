/** Starts, supervises, backs up and stops the servers and services of one home. */
package org.foragewatch.launcher.local;
