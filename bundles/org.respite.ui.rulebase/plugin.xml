<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.respite.ui.rulebase.editor" name="Rule Base Editor" icon="icons/rulebase.svg"
        extensions="rulebase" default="true" class="org.respite.ui.rulebase.internal.RuleBaseEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.respite.ui.rulebase.new" name="New Rule Base"
        description="Makes a copy of the default rule base in the current session"
        defaultHandler="org.respite.ui.rulebase.internal.NewRuleBaseHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:new?after=additions">
      <command commandId="org.respite.ui.rulebase.new" label="Rule Base" icon="icons/rulebase.svg"/>
    </menuContribution>
  </extension>
</plugin>
