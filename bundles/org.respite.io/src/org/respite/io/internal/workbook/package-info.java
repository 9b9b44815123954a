/**
 * The cells of .xlsx, .xls and .ods files. Apache POI formats numbers, calculates formulas and decodes .xls; it is
 * named only here, so it is loaded only when a workbook is read. The XML of the other two is walked directly, since
 * POI's own layer for it would add two schema libraries and reads neither Strict files nor .ods.
 */
@NonNullByDefault
package org.respite.io.internal.workbook;

import org.eclipse.jdt.annotation.NonNullByDefault;
