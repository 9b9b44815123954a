<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-respite-problem">
    <comment>Respite problem</comment>
    <sub-class-of type="application/xml"/>
    <icon name="respite"/>
    <glob pattern="*.problem"/>
  </mime-type>
  <mime-type type="application/x-respite-timetable">
    <comment>Respite timetable</comment>
    <sub-class-of type="application/xml"/>
    <icon name="respite"/>
    <glob pattern="*.timetable"/>
  </mime-type>
  <mime-type type="application/x-respite-solver">
    <comment>Respite solver settings</comment>
    <sub-class-of type="application/xml"/>
    <icon name="respite"/>
    <glob pattern="*.solver"/>
  </mime-type>
  <mime-type type="application/x-respite-rulebase">
    <comment>Respite rule base</comment>
    <sub-class-of type="application/xml"/>
    <icon name="respite"/>
    <glob pattern="*.rulebase"/>
  </mime-type>
</mime-info>
