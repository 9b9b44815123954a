<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.respite.product.feature" label="Respite product" version="1.1.0.qualifier" provider-name="Respite">
  <description>What Respite needs to run on its own, outside an Eclipse installation.</description>
  <includes id="org.respite.feature" version="0.0.0"/>
  <requires>
    <import plugin="org.apache.felix.scr"/>
    <import plugin="org.eclipse.equinox.event"/>
    <import plugin="org.eclipse.ui.themes"/>
    <import plugin="slf4j.simple"/>
  </requires>
  <plugin id="org.respite.boot" version="0.0.0"/>
  <!-- The p2.inf of a bundle from Maven is ignored, so nothing else pulls in SWT's fragments. -->
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <!-- These make native widgets follow the dark theme. -->
  <plugin id="org.eclipse.e4.ui.swt.gtk" ws="gtk" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.win32" ws="win32" version="0.0.0"/>
  <!-- Puts About, Settings and Quit in the application's menu. -->
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt.cocoa" os="macosx" ws="cocoa" version="0.0.0"/>
</feature>
