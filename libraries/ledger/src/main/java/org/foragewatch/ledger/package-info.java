/** A dataset's log entries, and the fold that turns them into its state and data warnings. */
package org.foragewatch.ledger;
