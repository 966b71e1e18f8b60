/** Holds the routes, events, commands and public types to what was released. See docs/compatibility.md. */
package org.foragewatch.system.pins;
