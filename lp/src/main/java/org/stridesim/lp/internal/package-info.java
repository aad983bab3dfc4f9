/** The engine. Nothing in this package or below it is API: it may change in any release. */
package org.stridesim.lp.internal;
