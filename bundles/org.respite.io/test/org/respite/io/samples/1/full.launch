<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.respite.launch.solve">
    <stringAttribute key="org.respite.launch.method" value="tabu"/>
    <stringAttribute key="org.respite.launch.openResult" value="false"/>
    <stringAttribute key="org.respite.launch.output" value="1/Q &amp; A.csv"/>
    <stringAttribute key="org.respite.launch.problem" value="1/full.problem"/>
    <stringAttribute key="org.respite.launch.replaceOutput" value="true"/>
    <stringAttribute key="org.respite.launch.ruleBase" value="1/tenure.rulebase"/>
    <stringAttribute key="org.respite.launch.seconds" value="7.5"/>
    <stringAttribute key="org.respite.launch.seed" value="42"/>
    <stringAttribute key="org.respite.launch.settings" value="1/full.solver"/>
    <stringAttribute key="org.respite.launch.slots" value="12"/>
    <stringAttribute key="org.respite.launch.slotsPerDay" value="4"/>
    <stringAttribute key="org.respite.launch.startFrom" value="1/full.timetable"/>
    <stringAttribute key="org.respite.launch.startMode" value="minimal-change"/>
    <stringAttribute key="org.respite.launch.sweepSeeds" value="4, 5"/>
    <stringAttribute key="org.respite.launch.sweepWeights" value="1, 0.2, 0.3, 0.4&#10;0.5, 1, 1, 1"/>
</launchConfiguration>
