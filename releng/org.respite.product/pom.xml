<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.respite</groupId>
    <artifactId>respite</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.respite.product</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
          <skipArchive>true</skipArchive>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <products>
            <product>
              <id>org.respite.product</id>
              <rootFolder>respite</rootFolder>
              <rootFolders><macosx>Respite.app</macosx></rootFolders>
              <archiveFileName>respite</archiveFileName>
            </product>
          </products>
          <formats>
            <linux>tar.gz</linux>
            <macosx>tar.gz</macosx>
            <win32>zip</win32>
          </formats>
        </configuration>
        <executions>
          <execution>
            <id>materialise</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
          <!-- After the package phase, where the quick build stops. -->
          <execution>
            <id>archive</id>
            <phase>verify</phase>
            <goals><goal>archive-products</goal></goals>
            <configuration>
              <!-- GNU tar would warn about this header on every file. -->
              <storeCreationTime>false</storeCreationTime>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>finish</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <mkdir dir="${project.build.directory}/tools"/>
                <javac srcdir="${respite.root}/releng/tools" destdir="${project.build.directory}/tools" release="17"
                    encoding="UTF-8" debug="true" includeantruntime="false"/>
                <java classname="org.respite.releng.Finish" classpath="${project.build.directory}/tools" fork="true"
                    failonerror="true">
                  <arg value="${respite.root}"/>
                  <arg value="${settings.localRepository}"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
