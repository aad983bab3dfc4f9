/** How a scenario reaches files that are not on this machine's own file system. */
package org.stridesim.lp.internal.files;
