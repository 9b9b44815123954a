<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.exportWizards">
    <wizard id="org.respite.ui.exporting.wizard" name="Exam Timetable"
        class="org.respite.ui.exporting.internal.ExportWizard"
        icon="platform:/plugin/org.respite.ui/icons/export.svg">
      <description>Publish a timetable as a workbook, PDF, web page, calendar or table.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.respite.ui.exporting.export" name="Export Timetable"
        description="Publish the timetable as a workbook, PDF, web page, calendar or table"
        defaultHandler="org.respite.ui.exporting.internal.ExportHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.respite.ui.exporting.export" icon="platform:/plugin/org.respite.ui/icons/export.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?endof=import.ext">
      <command commandId="org.respite.ui.exporting.export" label="Export Timetable..." mnemonic="E"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.respite.ui.exporting.export" label="Export Timetable...">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IFile">
                <test property="org.eclipse.core.resources.extension" value="timetable"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
