/** Takes updates and requests from upstream systems over Kafka. */
package org.foragewatch.ingest.upstream;
