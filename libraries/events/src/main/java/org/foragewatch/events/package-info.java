/** The events that services exchange, and their form as Kafka records. */
package org.foragewatch.events;
