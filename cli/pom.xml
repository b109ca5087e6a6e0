<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gaplasso</groupId>
    <artifactId>gaplasso-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>gaplasso-cli</artifactId>
  <description>The gaplasso command.</description>

  <properties>
    <module.name>org.gaplasso.cli</module.name>
    <!-- These tests run much code once; the optimising compiler would cost more than it saves. -->
    <test.jvm.flags>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</test.jvm.flags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-diagnostics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gaplasso</groupId>
      <artifactId>gaplasso-experiments</artifactId>
    </dependency>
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
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- target/lib holds every jar that src/main/dist/bin/gaplasso runs. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>lib</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <includeScope>runtime</includeScope>
              <overWriteReleases>true</overWriteReleases>
              <artifactItems>
                <artifactItem>
                  <groupId>${project.groupId}</groupId>
                  <artifactId>${project.artifactId}</artifactId>
                  <version>${project.version}</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
