package org.respite.io;

/** How to read a date such as 03/04/2027. */
public enum DateOrder {
    /** As the other dates of the table show; an error when they do not. */
    AUTO,
    /** Day first: 3 April. */
    DMY,
    /** Month first: 4 March. */
    MDY
}
