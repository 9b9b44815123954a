<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.respite.ui.timetable.editor" name="Timetable Editor" extensions="timetable" default="true"
        class="org.respite.ui.timetable.internal.TimetableEditor"
        icon="platform:/plugin/org.respite.ui/icons/timetable.svg"/>
  </extension>
</plugin>
