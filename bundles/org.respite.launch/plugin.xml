<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.respite.launch.solve" name="Exam Timetable" modes="run"
        delegate="org.respite.launch.internal.SolveDelegate"/>
  </extension>
</plugin>
