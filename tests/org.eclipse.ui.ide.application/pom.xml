<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.respite</groupId>
    <artifactId>respite</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <!--
    Tycho's UI harness demands a bundle of this name, though it runs Respite's own application. The real one would bring
    in refactoring, team and navigator bundles that the product lacks, and the tests would no longer see what users do.
  -->
  <artifactId>org.eclipse.ui.ide.application</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
