package org.respite.ui.rulebase.internal;

import org.eclipse.emf.ecore.EObject;
import org.respite.core.Services;
import org.respite.io.rulebase.RuleBases;
import org.respite.ui.NewFileHandler;

/** File, New Rule Base: a copy of the default to start from. */
public final class NewRuleBaseHandler extends NewFileHandler {
    public NewRuleBaseHandler() {
        super("Tenure", "rulebase");
    }

    @Override
    protected EObject createModel() {
        return RuleBases.toModel(Services.solver().defaultRuleBase());
    }
}
