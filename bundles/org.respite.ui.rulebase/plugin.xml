<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.respite.ui.rulebase.editor" name="Rule Base Editor" icon="icons/rulebase.svg"
        extensions="rulebase" default="true" class="org.respite.ui.rulebase.internal.RuleBaseEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.respite.ui.rulebase.newStrain" name="New Strain Rule Base"
        description="Makes a copy of the default rules for how hard two exams are on a student"
        defaultHandler="org.respite.ui.rulebase.internal.NewStrainRuleBaseHandler"/>
    <command id="org.respite.ui.rulebase.new" name="New Tenure Rule Base"
        description="Makes a copy of the tabu search's default rule base in the current session"
        defaultHandler="org.respite.ui.rulebase.internal.NewTenureRuleBaseHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:new?after=additions">
      <command commandId="org.respite.ui.rulebase.newStrain" label="Strain Rule Base" icon="icons/rulebase.svg"/>
      <command commandId="org.respite.ui.rulebase.new" label="Tenure Rule Base" icon="icons/rulebase.svg"/>
    </menuContribution>
  </extension>
</plugin>
