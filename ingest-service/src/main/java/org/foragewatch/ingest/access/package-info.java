/** Issues tokens, and identifies callers by a token or an OpenID provider's word. */
package org.foragewatch.ingest.access;
