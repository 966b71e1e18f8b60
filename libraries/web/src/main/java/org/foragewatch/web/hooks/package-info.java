/** Which addresses a webhook may have, and how its requests are signed. */
package org.foragewatch.web.hooks;
