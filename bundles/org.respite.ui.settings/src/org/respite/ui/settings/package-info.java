/** The controls for preferences, which the settings editor and the alternatives view share. */
package org.respite.ui.settings;
