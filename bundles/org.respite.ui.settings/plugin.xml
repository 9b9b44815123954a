<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.respite.ui.settings.editor" name="Solver Settings Editor" icon="icons/settings.svg"
        extensions="solver" default="true" class="org.respite.ui.settings.internal.SettingsEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.respite.ui.settings.new" name="New Solver Settings"
        description="Makes a file of solver settings in the current session"
        defaultHandler="org.respite.ui.settings.internal.NewSettingsHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:new?after=additions">
      <command commandId="org.respite.ui.settings.new" label="Solver Settings" icon="icons/settings.svg"/>
    </menuContribution>
  </extension>
</plugin>
