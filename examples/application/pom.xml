<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>application</artifactId>
  <version>1.0.0</version>
  <description>A program that uses gaplasso as a library.</description>

  <properties>
    <gaplasso.version>0.2.0</gaplasso.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.gaplasso</groupId>
        <artifactId>gaplasso-bom</artifactId>
        <version>${gaplasso.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-io</artifactId>
    </dependency>
    <!-- The built-in plugins. -->
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-imputers</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-solvers</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-diagnostics</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <mainClass>com.example.application.FindFeatures</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
