<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.respite</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.respite.rcp</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <commonmark.version>0.33.0</commonmark.version>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>generate-manual</id>
            <phase>generate-resources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="${project.basedir}/manual"/>
                <java sourcefile="${respite.root}/releng/codegen/GenerateManual.java" fork="true" failonerror="true"
                    classpathref="maven.plugin.classpath">
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <arg value="${respite.root}"/>
                  <arg value="${project.basedir}/manual"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.commonmark</groupId><artifactId>commonmark</artifactId>
            <version>${commonmark.version}</version>
          </dependency>
          <dependency>
            <groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId>
            <version>${commonmark.version}</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
