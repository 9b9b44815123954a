<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.respite.feature" label="Respite" version="1.1.0.qualifier" provider-name="Respite">
  <description>Builds university exam timetables that give students more rest between exams.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Respite is made available under the Eclipse Public License 2.0 (EPL-2.0), whose terms are at https://www.eclipse.org/legal/epl-2.0/. The update site's THIRD-PARTY-NOTICES.txt gives the licences of the libraries that it uses.</license>
  <plugin id="org.respite.model" version="0.0.0"/>
  <plugin id="org.respite.fuzzy" version="0.0.0"/>
  <plugin id="org.respite.mcdm" version="0.0.0"/>
  <plugin id="org.respite.solver" version="0.0.0"/>
  <plugin id="org.respite.io" version="0.0.0"/>
  <plugin id="org.respite.silence" version="0.0.0"/>
  <plugin id="org.respite.core" version="0.0.0"/>
  <plugin id="org.respite.example" version="0.0.0"/>
  <plugin id="org.respite.publish" version="0.0.0"/>
  <plugin id="org.respite.cli" version="0.0.0"/>
  <plugin id="org.respite.launch" version="0.0.0"/>
  <plugin id="org.respite.ui" version="0.0.0"/>
  <plugin id="org.respite.ui.plot" version="0.0.0"/>
  <plugin id="org.respite.ui.problem" version="0.0.0"/>
  <plugin id="org.respite.ui.timetable" version="0.0.0"/>
  <plugin id="org.respite.ui.settings" version="0.0.0"/>
  <plugin id="org.respite.ui.rulebase" version="0.0.0"/>
  <plugin id="org.respite.ui.alternatives" version="0.0.0"/>
  <plugin id="org.respite.ui.importing" version="0.0.0"/>
  <plugin id="org.respite.ui.exporting" version="0.0.0"/>
  <plugin id="org.respite.ui.run" version="0.0.0"/>
  <plugin id="org.respite.rcp" version="0.0.0"/>
</feature>
