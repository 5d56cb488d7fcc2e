<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ldpcfit</groupId>
    <artifactId>ldpcfit-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>ldpcfit-examples</artifactId>
  <description>The paper's run-time figure</description>

  <dependencies>
    <dependency>
      <groupId>org.ldpcfit</groupId>
      <artifactId>ldpcfit-workflow</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
