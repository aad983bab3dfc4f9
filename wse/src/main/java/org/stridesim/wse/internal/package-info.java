/** What the native search model and its DEVS twin share. It is not API. */
package org.stridesim.wse.internal;
