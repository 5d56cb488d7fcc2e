<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ldpcfit</groupId>
    <artifactId>ldpcfit-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>ldpcfit-workflow</artifactId>
  <description>The whole job: design files, resumable simulations and the choice of a code for a length</description>

  <dependencies>
    <dependency>
      <groupId>org.ldpcfit</groupId>
      <artifactId>ldpcfit-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>
</project>
