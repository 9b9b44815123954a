/**
 * The plotting kit behind every chart and draggable curve. A {@link org.respite.ui.plot.Plot} draws axes and hands a
 * {@link org.respite.ui.plot.Painter} to its layers; the ready-made charts are built the same way. Use it on the UI
 * thread only.
 */
package org.respite.ui.plot;
