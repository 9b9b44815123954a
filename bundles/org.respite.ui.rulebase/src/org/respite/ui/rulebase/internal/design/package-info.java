/** What the editor does to a rule base, free of widgets: every edit makes a new immutable system from the last. */
package org.respite.ui.rulebase.internal.design;
