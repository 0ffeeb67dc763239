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
  </files>
</assembly>
