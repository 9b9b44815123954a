<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.respite.ui.run.tabs" type="org.respite.launch.solve"
        description="Build an exam timetable" class="org.respite.ui.run.internal.tabs.TabGroup"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.respite.ui.run.image" configTypeID="org.respite.launch.solve"
        icon="platform:/plugin/org.respite.ui/icons/solve.svg"/>
  </extension>

  <extension point="org.eclipse.debug.core.statusHandlers">
    <statusHandler id="org.respite.ui.run.watcher" plugin="org.respite.launch" code="1"
        class="org.respite.ui.run.internal.console.RunWatcher"/>
  </extension>

  <!-- Run As is offered on whatever is declared launchable. The factory is never loaded. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IResource" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>

  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.respite.ui.run.shortcut" label="Exam Timetable" modes="run"
        icon="platform:/plugin/org.respite.ui/icons/solve.svg" class="org.respite.ui.run.internal.SolveShortcut">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="problem"/>
                  <test property="org.eclipse.core.resources.extension" value="timetable"/>
                  <test property="org.eclipse.core.resources.extension" value="solver"/>
                  <test property="org.eclipse.core.resources.extension" value="rulebase"/>
                  <test property="org.eclipse.core.resources.extension" value="exam"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
      <configurationType id="org.respite.launch.solve"/>
    </shortcut>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.respite.ui.run.launchFile" name="Run Configuration" extensions="launch"
        icon="platform:/plugin/org.respite.ui/icons/solve.svg" launcher="org.respite.ui.run.internal.LaunchFileOpener"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.respite.ui.run.solve" name="Solve" description="Builds a timetable for the session in view"
        defaultHandler="org.respite.ui.run.internal.RunCommands$Solve"/>
    <command id="org.respite.ui.run.repair" name="Repair with Fewest Moves"
        defaultHandler="org.respite.ui.run.internal.RunCommands$Repair"/>
    <command id="org.respite.ui.run.improve" name="Improve"
        defaultHandler="org.respite.ui.run.internal.RunCommands$Improve"/>
    <command id="org.respite.ui.run.continue" name="Continue the Search"
        defaultHandler="org.respite.ui.run.internal.RunCommands$Continue"/>
    <command id="org.respite.ui.run.stop" name="Stop All Runs"
        defaultHandler="org.respite.ui.run.internal.RunCommands$Stop"/>
    <command id="org.respite.ui.run.again" name="Repeat the Last Run"
        defaultHandler="org.respite.ui.run.internal.RunCommands$Again"/>
    <command id="org.respite.ui.run.configure" name="Run Configurations"
        defaultHandler="org.respite.ui.run.internal.RunCommands$Configure"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.respite.ui.run.solve" sequence="F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.respite.ui.run.stop" sequence="M2+F9"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.respite.ui.run.again" sequence="M1+F9"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.respite.menu.timetable" label="Timetable" mnemonic="T">
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.respite.menu.timetable?before=additions">
      <command commandId="org.respite.ui.run.solve" mnemonic="S"
          icon="platform:/plugin/org.respite.ui/icons/solve.svg"/>
      <command commandId="org.respite.ui.run.repair" label="Repair with &amp;Fewest Moves"/>
      <command commandId="org.respite.ui.run.improve" label="&amp;Improve"/>
      <command commandId="org.respite.ui.run.continue" label="Co&amp;ntinue the Search"/>
      <command commandId="org.respite.ui.run.stop" mnemonic="t" icon="icons/stop.svg"/>
      <separator name="runs" visible="true"/>
      <command commandId="org.respite.ui.run.again" label="Repeat the &amp;Last Run"/>
      <dynamic id="org.respite.ui.run.submenus" class="org.respite.ui.run.internal.RunSubmenus"/>
      <command commandId="org.respite.ui.run.configure" label="Run Confi&amp;gurations..."/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.respite.toolbar.timetable">
        <command commandId="org.respite.ui.run.solve" mode="FORCE_TEXT"
            tooltip="Solve: build a timetable for the session in view"
            icon="platform:/plugin/org.respite.ui/icons/solve.svg"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
