<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <!-- It has no parent, so that importing it sets the versions of gaplasso's own artifacts and of nothing else. -->
  <groupId>org.gaplasso</groupId>
  <artifactId>gaplasso-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>
  <description>One version for all of gaplasso's libraries.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.gaplasso</groupId>
        <artifactId>gaplasso-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gaplasso</groupId>
        <artifactId>gaplasso-imputers</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gaplasso</groupId>
        <artifactId>gaplasso-solvers</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gaplasso</groupId>
        <artifactId>gaplasso-diagnostics</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gaplasso</groupId>
        <artifactId>gaplasso-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gaplasso</groupId>
        <artifactId>gaplasso-experiments</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gaplasso</groupId>
        <artifactId>gaplasso-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gaplasso</groupId>
        <artifactId>gaplasso-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <!-- Nothing here needs formatting, but "mvn spotless:apply" visits every module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
