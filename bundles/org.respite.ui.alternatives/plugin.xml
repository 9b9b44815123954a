<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.respite.ui.alternatives.view" name="Alternatives"
        icon="platform:/plugin/org.respite.ui/icons/alternatives.svg"
        class="org.respite.ui.alternatives.internal.AlternativesView"/>
    <view id="org.respite.ui.alternatives.whatIfView" name="What If"
        icon="platform:/plugin/org.respite.ui/icons/alternatives.svg"
        class="org.respite.ui.alternatives.internal.WhatIfView"/>
  </extension>
  <!-- The views need more height than the strip under the editors has. -->
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.respite.rcp.timetabling">
      <view id="org.respite.ui.alternatives.view" relative="org.eclipse.ui.editorss" relationship="stack"
          visible="false"/>
      <view id="org.respite.ui.alternatives.whatIfView" relative="org.eclipse.ui.editorss" relationship="stack"
          visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.respite.ui.alternatives.show" name="Show Alternatives"
        description="Shows the other timetables that a run kept"
        defaultHandler="org.respite.ui.alternatives.internal.ShowHandler"/>
    <command id="org.respite.ui.alternatives.compare" name="Compare Timetables"
        description="Shows what changes from one timetable to another"
        defaultHandler="org.respite.ui.alternatives.internal.CompareHandler"/>
    <command id="org.respite.ui.alternatives.whatIf" name="What If"
        description="Shows what a day, a sitting, a room or dropping a rule would buy"
        defaultHandler="org.respite.ui.alternatives.internal.WhatIfHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.respite.menu.timetable?after=org.respite.ui.run.configure">
      <separator name="org.respite.ui.alternatives" visible="true"/>
      <command commandId="org.respite.ui.alternatives.show" label="Show Alternatives" mnemonic="A"
          icon="platform:/plugin/org.respite.ui/icons/alternatives.svg"/>
      <command commandId="org.respite.ui.alternatives.compare" label="Compare Timetables..." mnemonic="C"
          icon="icons/compare.svg"/>
      <command commandId="org.respite.ui.alternatives.whatIf" label="What If..." mnemonic="W"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.respite.ui.alternatives.compare" label="Compare Timetables..." icon="icons/compare.svg">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.extension" value="timetable"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
