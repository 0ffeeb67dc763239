<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>weka</id>
  <formats>
    <format>zip</format>
  </formats>
  <!-- Weka's package manager cannot read a zip with a wrapping folder. -->
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/${project.artifactId}-${project.version}.jar</source>
      <destName>clusterValidity.jar</destName>
    </file>
    <file>
      <source>${project.basedir}/../LICENSE</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>src/assembly/props</directory>
      <outputDirectory>.</outputDirectory>
      <filtered>true</filtered>
    </fileSet>
  </fileSets>
  <dependencySets>
    <!-- The core and what it needs: neither Weka nor the libraries of the command. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <useTransitiveFiltering>true</useTransitiveFiltering>
      <includes>
        <include>clustervalidity:core</include>
        <include>org.jfree:*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
