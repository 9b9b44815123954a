<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.respite</groupId>
    <artifactId>respite</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.respite.site</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- Several of Respite's libraries are on no other update site. -->
          <includeAllDependencies>true</includeAllDependencies>
          <xzCompress>false</xzCompress>
          <repositoryName>Respite</repositoryName>
          <finalName>respite-update-site</finalName>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
