/** Times the analyses and the running system, and compares them with the same models in other tools. */
package org.foragewatch.benchmarks;
