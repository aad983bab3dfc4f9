/** Works a cluster's layout and costs out from its logs. */
package org.stridesim.wse.fit;
