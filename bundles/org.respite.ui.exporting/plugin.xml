<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.exportWizards">
    <wizard id="org.respite.ui.exporting.wizard" name="Exam Timetable"
        class="org.respite.ui.exporting.internal.ExportWizard"
        icon="platform:/plugin/org.respite.ui/icons/export.svg">
      <description>Publish a timetable as a workbook, PDF, web page, calendar or table.</description>
    </wizard>
    <wizard id="org.respite.ui.exporting.publishWizard" name="Exam Pack"
        class="org.respite.ui.exporting.internal.PublishWizard"
        icon="platform:/plugin/org.respite.ui/icons/export.svg">
      <description>Write the public timetables, the rooms' documents, the rota and everyone's own timetable.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.respite.ui.exporting.export" name="Export Timetable"
        description="Publish the timetable as a workbook, PDF, web page, calendar or table"
        defaultHandler="org.respite.ui.exporting.internal.ExportHandler"/>
    <command id="org.respite.ui.exporting.publish" name="Publish Pack"
        description="Write the public timetables, the rooms' documents, the rota and everyone's own timetable"
        defaultHandler="org.respite.ui.exporting.internal.ExportHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.respite.ui.exporting.export" icon="platform:/plugin/org.respite.ui/icons/export.svg"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.respite.ui.exporting.oneTimetable">
      <with variable="activeMenuSelection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="timetable"/>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?endof=import.ext">
      <command commandId="org.respite.ui.exporting.export" label="Export Timetable..." mnemonic="E"/>
      <command commandId="org.respite.ui.exporting.publish" label="Publish Pack..." mnemonic="b"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.respite.ui.exporting.export" label="Export Timetable...">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.respite.ui.exporting.oneTimetable"/>
        </visibleWhen>
      </command>
      <command commandId="org.respite.ui.exporting.publish" label="Publish Pack...">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.respite.ui.exporting.oneTimetable"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
