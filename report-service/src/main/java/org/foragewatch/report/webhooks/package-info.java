/** Subscriptions to findings, and their delivery. */
package org.foragewatch.report.webhooks;
