<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ldpcfit</groupId>
    <artifactId>ldpcfit-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>ldpcfit-report</artifactId>
  <description>Charts, tables and the HTML report</description>

  <dependencies>
    <dependency>
      <groupId>org.ldpcfit</groupId>
      <artifactId>ldpcfit-optimizer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ldpcfit</groupId>
      <artifactId>ldpcfit-receiver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-svggen</artifactId>
    </dependency>
    <dependency>
      <groupId>de.rototor.pdfbox</groupId>
      <artifactId>graphics2d</artifactId>
    </dependency>
  </dependencies>
</project>
