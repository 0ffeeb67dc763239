<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>clustervalidity</groupId>
    <artifactId>clustervalidity</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>elki-module</artifactId>
  <name>ClusterValidity for ELKI</name>

  <dependencies>
    <dependency>
      <groupId>clustervalidity</groupId>
      <artifactId>core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>org.jfree.svg</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.elki-project</groupId>
      <artifactId>elki</artifactId>
      <version>0.8.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil</artifactId>
      <version>8.5.19</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
