/** What the two HTTP services share: problem replies, request guards, paging and JSON. */
package org.foragewatch.web;
