package org.respite.ui.rulebase.internal;

import org.eclipse.emf.ecore.EObject;
import org.respite.io.rulebase.RuleBases;
import org.respite.ui.NewFileHandler;
import org.respite.ui.rulebase.internal.design.Purpose;

/** File, New, Strain Rule Base: a copy of the default to start from. */
public final class NewStrainRuleBaseHandler extends NewFileHandler {
    public NewStrainRuleBaseHandler() {
        super(Purpose.STRAIN.output(), "rulebase");
    }

    @Override
    protected EObject createModel() {
        return RuleBases.toModel(Purpose.STRAIN.standard());
    }
}
