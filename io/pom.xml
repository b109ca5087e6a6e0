<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gaplasso</groupId>
    <artifactId>gaplasso-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>gaplasso-io</artifactId>
  <description>Reads tables and configurations; writes models, results and tables.</description>

  <properties>
    <module.name>org.gaplasso.io</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-core</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-imputers</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-solvers</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-diagnostics</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
