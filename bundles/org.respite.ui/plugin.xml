<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="finding" name="Exam session" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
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
