<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.respite.rcp.internal.Application"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Respite" application="org.respite.rcp.application">
      <property name="appName" value="Respite"/>
      <property name="windowImages"
          value="icons/respite16.png,icons/respite32.png,icons/respite64.png,icons/respite128.png,icons/respite256.png"/>
      <property name="aboutImage" value="icons/respite128.png"/>
      <property name="aboutText"
          value="Respite 1.1&#10;&#10;Exam timetables that give students more rest between exams.&#10;&#10;Its method builds on the fuzzy tabu search of Pais and Amaral. It is made with the Eclipse Platform and EMF."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.respite.rcp.timetabling" name="Timetabling" icon="icons/respite.svg"
        class="org.respite.rcp.internal.TimetablingPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.respite.rcp.sessions" name="Sessions" icon="icons/session.svg"
        class="org.respite.rcp.internal.SessionsView"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.respite.rcp.start" name="Start" icon="icons/respite.svg"
        class="org.respite.rcp.internal.StartPage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.respite.rcp.commands" name="Respite"/>
    <command id="org.respite.rcp.openExample" name="Open the Example" categoryId="org.respite.rcp.commands"
        defaultHandler="org.respite.rcp.internal.OpenExampleHandler"/>
    <command id="org.respite.rcp.openFile" name="Open File" categoryId="org.respite.rcp.commands"
        defaultHandler="org.respite.rcp.internal.OpenFileHandler"/>
    <command id="org.respite.rcp.showStartPage" name="Show the Start Page" categoryId="org.respite.rcp.commands"
        defaultHandler="org.respite.rcp.internal.StartPage$Handler"/>
    <command id="org.respite.rcp.help" name="Help on This Page" categoryId="org.respite.rcp.commands"
        defaultHandler="org.respite.rcp.internal.help.HelpCommands$Here"/>
    <command id="org.respite.rcp.manual" name="Respite Manual" categoryId="org.respite.rcp.commands"
        defaultHandler="org.respite.rcp.internal.help.HelpCommands$Open">
      <commandParameter id="page" name="Page" optional="true"/>
    </command>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.respite.rcp.manual" mnemonic="M"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.respite.rcp.help" sequence="F1" contextId="org.eclipse.ui.contexts.dialogAndWindow"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.respite.rcp.openFile" sequence="M1+O"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <!-- Only Respite's own application turns this activity off, so an Eclipse that has the feature loses nothing. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.respite.rcp.programming" name="Programming"
        description="The parts of the platform that an exams officer has no use for"/>
    <defaultEnablement id="org.respite.rcp.programming"/>
    <activityPatternBinding activityId="org.respite.rcp.programming"
        pattern="org\.eclipse\.ui\.(editors|workbench\.texteditor)/.*"/>
    <activityPatternBinding activityId="org.respite.rcp.programming"
        pattern="org\.eclipse\.ui\.ide/.*(actionSet|openLocalFile|showKeyAssist|importer|[wW]izards|preferencePages).*"/>
    <activityPatternBinding activityId="org.respite.rcp.programming"
        pattern="org\.eclipse\.debug\.ui/(?!.*(contextualLaunch\.run|launchGroup\.run)).*"/>
    <activityPatternBinding activityId="org.respite.rcp.programming" pattern="org\.eclipse\.debug\.core/.*[gG]roup.*"/>
    <activityPatternBinding activityId="org.respite.rcp.programming" pattern="org\.eclipse\.ui\.console/.*Factory"/>
  </extension>
</plugin>
