<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.importWizards">
    <wizard id="org.respite.ui.importing.wizard" name="Exam Enrolments"
        class="org.respite.ui.importing.internal.ImportWizard"
        icon="platform:/plugin/org.respite.ui/icons/import.svg">
      <description>Start an exam session from a spreadsheet of enrolments.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.respite.ui.importing.import" name="Import Enrolments"
        description="Start an exam session from a spreadsheet of enrolments"
        defaultHandler="org.respite.ui.importing.internal.ImportHandler"/>
    <command id="org.respite.ui.importing.refresh" name="Refresh Enrolments"
        description="Replace the enrolments of the open problem, and keep everything else"/>
    <command id="org.respite.ui.importing.tables" name="Import Tables"
        description="Add rooms, exams, slots or other tables to the open problem"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.respite.ui.importing.refresh" class="org.respite.ui.importing.internal.SessionHandler">
      <activeWhen>
        <with variable="activeEditorId">
          <equals value="org.respite.ui.problem.editor"/>
        </with>
      </activeWhen>
    </handler>
    <handler commandId="org.respite.ui.importing.tables" class="org.respite.ui.importing.internal.SessionHandler">
      <activeWhen>
        <with variable="activeEditorId">
          <equals value="org.respite.ui.problem.editor"/>
        </with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.respite.ui.importing.import" label="Import Enrolments..." mnemonic="I"
          icon="platform:/plugin/org.respite.ui/icons/import.svg"/>
      <command commandId="org.respite.ui.importing.refresh" label="Refresh Enrolments..." mnemonic="f"/>
      <command commandId="org.respite.ui.importing.tables" label="Import Tables..." mnemonic="T"/>
    </menuContribution>
  </extension>
</plugin>
