/** Logs in which search servers time their requests, put together into whole queries. */
package org.stridesim.wse.log.timed;
