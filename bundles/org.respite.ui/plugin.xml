<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="finding" name="Exam session" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.respite.ui.versions" name="Earlier Versions" categoryId="org.eclipse.ui.category.file"
        description="Compare the file with its earlier versions, and restore one"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?before=import.ext">
      <command commandId="org.respite.ui.versions" label="Earlier Versions..." mnemonic="V"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.respite.ui.versions" class="org.respite.ui.editor.VersionsHandler">
      <enabledWhen>
        <with variable="activeEditor"><instanceof value="org.respite.ui.editor.ModelEditor"/></with>
      </enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="org.respite.ui.table.TableCommandHandler">
      <activeWhen>
        <with variable="activeFocusControlId"><equals value="org.respite.ui.table"/></with>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.paste" class="org.respite.ui.table.TableCommandHandler">
      <activeWhen>
        <with variable="activeFocusControlId"><equals value="org.respite.ui.table"/></with>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.delete" class="org.respite.ui.table.TableCommandHandler">
      <activeWhen>
        <with variable="activeFocusControlId"><equals value="org.respite.ui.table"/></with>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.findReplace" class="org.respite.ui.table.TableCommandHandler">
      <activeWhen>
        <with variable="activeFocusControlId"><equals value="org.respite.ui.table"/></with>
      </activeWhen>
    </handler>
  </extension>
</plugin>
