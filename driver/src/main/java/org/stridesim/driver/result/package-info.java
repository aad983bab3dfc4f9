/** Result folders: {@code run.json} and Parquet tables, on a local or a Hadoop file system. */
package org.stridesim.driver.result;
