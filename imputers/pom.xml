<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gaplasso</groupId>
    <artifactId>gaplasso-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>gaplasso-imputers</artifactId>
  <description>Imputer plugins.</description>

  <properties>
    <module.name>org.gaplasso.imputers</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
