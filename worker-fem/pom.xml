<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scarp</groupId>
    <artifactId>scarp</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>scarp-worker-fem</artifactId>
  <description>Finite element stability checks: given strengths per cell, does the slope stand?</description>

  <dependencies>
    <dependency>
      <groupId>org.scarp</groupId>
      <artifactId>scarp-ground</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-dsparse</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tinfour</groupId>
      <artifactId>TinfourCore</artifactId>
      <version>2.1.7</version>
    </dependency>
  </dependencies>
</project>
