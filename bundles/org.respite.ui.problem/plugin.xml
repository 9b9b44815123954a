<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.respite.ui.problem.editor" name="Problem Editor" extensions="problem" default="true"
        class="org.respite.ui.problem.internal.ProblemEditor"
        icon="platform:/plugin/org.respite.ui/icons/problem.svg"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.respite.ui.problem.newWizard" name="Exam Session"
        class="org.respite.ui.problem.internal.NewSessionWizard"
        icon="platform:/plugin/org.respite.ui/icons/problem.svg">
      <description>Start an exam session with a name and a calendar.</description>
    </wizard>
  </extension>
</plugin>
