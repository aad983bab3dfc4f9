/**
 * A datacentre, read from OpenDC's files: a scheduler places the tasks of a trace on hosts, which
 * play their fragments and draw power.
 *
 * <p>As in OpenDC, times are whole milliseconds from the first submission, CPU is in MHz and memory
 * is in MiB. Only events and results are in seconds.
 */
package org.stridesim.datacenter;
