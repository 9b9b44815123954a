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
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>notices</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <mkdir dir="${project.build.directory}/tools"/>
                <javac srcdir="${respite.root}/releng/tools" destdir="${project.build.directory}/tools" release="17"
                    encoding="UTF-8" debug="true" includeantruntime="false"/>
                <java classname="org.respite.releng.Notices" classpath="${project.build.directory}/tools" fork="true"
                    failonerror="true">
                  <arg value="${respite.root}"/>
                  <arg value="${settings.localRepository}"/>
                  <arg value="${project.build.directory}/repository"/>
                </java>
                <copy file="${respite.root}/LICENSE" todir="${project.build.directory}/repository"/>
                <zip destfile="${project.build.directory}/respite-update-site.zip" update="true"
                    basedir="${project.build.directory}/repository" includes="LICENSE,THIRD-PARTY-NOTICES.txt"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
