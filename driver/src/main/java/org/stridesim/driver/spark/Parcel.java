package org.stridesim.driver.spark;

import java.nio.ByteBuffer;

/**
 * A packed batch on its way through the shuffle. Its buffer is only lent, until the next parcel.
 */
record Parcel(int from, int to, ByteBuffer bytes) {}
