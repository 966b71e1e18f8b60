/** Whether seabirds and seals raise fewer young in years when their prey is below a threshold. */
package org.foragewatch.science.breeding;
