/** A search cluster as Solr and OpenSearch have it: replicas that share the cores of hosts. */
package org.stridesim.wse.hosts;
