<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.respite.feature">
    <category name="timetabling"/>
  </feature>
  <category-def name="timetabling" label="Exam timetabling"/>
</site>
