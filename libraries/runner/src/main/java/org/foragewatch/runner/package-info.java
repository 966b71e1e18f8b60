/** Runs a service's analyses as durable jobs, with caching, progress, cancellation and shards. */
package org.foragewatch.runner;
