package org.respite.ui.rulebase.internal;

import org.eclipse.emf.ecore.EObject;
import org.respite.io.rulebase.RuleBases;
import org.respite.ui.NewFileHandler;
import org.respite.ui.rulebase.internal.design.Purpose;

/** File, New, Tenure Rule Base: a copy of the default to start from. */
public final class NewTenureRuleBaseHandler extends NewFileHandler {
    public NewTenureRuleBaseHandler() {
        super(Purpose.TENURE.output(), "rulebase");
    }

    @Override
    protected EObject createModel() {
        return RuleBases.toModel(Purpose.TENURE.standard());
    }
}
