/** What a module's {@code @QuarkusTest}s run on: a real PostgreSQL and Kafka, and a client of each. */
package org.foragewatch.testing;
