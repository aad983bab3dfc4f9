/** The description of a queueing network, and its scenario keys. Nothing here ever changes. */
package org.stridesim.queueing.internal.network;
